package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Angles in text, and spread over several columns. */
class AngleColumnsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon,depth,size\n12.5S,45.25W,10,20\n",
        "lat,lon\n-12.5,45°15'W\n",
        "lat,lon\n-12.5,-45.25\n-12.5,-45.25\n12.5S,45.25W\n",
        "lat,a,lon,b\n12.5,South,45.25,west\n",
        "lat,lon,N/S,E/W\n12.5,45.25,S,W\n",
        "lat,lon,LatitudeRef,LongitudeRef\n12.5,45.25,S,W\n",
        "lat,lon,a,b\n12.5,45.25,S,W\n",
        "lat0,ns0,lon0,ew0,lat,ns,lon,ew\n1,N,2,E,12.5,S,45.25,W\n",
        "lat,size,lon\n-12.5,N,-45.25\n",
        "lat,lat_min,hem,lon,lon_min,lon_sec\n12,30,S,-45,14,60\n"
      })
  void givesTheSamePlace(String table) throws IOException {
    mean("globe --columns lat,lon", table).assertSuccess();

    assertThat(mean("lat")).isCloseTo(-12.5, within(1e-9));
    assertThat(mean("lon")).isCloseTo(-45.25, within(1e-9));
  }

  @Test
  void textThatIsNamedGoesBeforeNumbersThatAreNot() throws IOException {
    mean("globe", "lat,lon,depth,size\n12.5S,45.25W,10,20\n").assertSuccess();

    assertThat(mean("lat")).isCloseTo(-12.5, within(1e-9));
  }

  @Test
  void findsDegreesAmongTheirMinutes() throws IOException {
    mean("globe", "lat_deg,lat_min,lon_deg,lon_min\n-0,30,45,15\n").assertSuccess();

    assertThat(mean("lat_deg")).isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void aFirstLineOfAnglesIsNoHeader() throws IOException {
    mean("globe", "10S,45W\n20S,45W\n").assertSuccess();

    assertThat(mean("Column 1")).isCloseTo(-15, within(1e-9));
  }

  @Test
  void aSitesPositionGoesBeforeTheDirectionMeasuredThere() throws IOException {
    mean("globe", "dec,inc,lat,lon\n1,2,30,40\n").assertSuccess();

    assertThat(mean("lat")).isCloseTo(30, within(1e-9));
  }

  @Test
  void saysWhereItTookTheSignsFrom() throws IOException {
    assertThat(mean("globe", "lat,NS,lon\n1,S,2\n").errors()).contains("'lat'", "'NS'");
    assertThat(mean("globe", "lat,NS,lon\n1,N,2\n").errors()).isEmpty();
  }

  @Test
  void aFaultyAngleCostsOnlyItsRow() throws IOException {
    mean("globe", "lat,NS,lon\n1,S,2E\n1,,2E\n-1,N,2E\n1,S,2N\n").assertSuccess();

    assertThat(Run.column(folder.resolve("points.csv"), "Status"))
        .containsExactly(
            "OK",
            "No N or S in column 'NS'",
            "Column 'NS' contradicts the sign of 'lat'",
            "No angle in column 'lon'; write it as -45.25, 45.25W or 45°15'W");
  }

  @Test
  void windsMayBePointsOfTheCompass() throws IOException {
    mean("torus-degrees(1)", "wind\nNNE\nENE\n").assertSuccess();

    assertThat(mean("wind")).isCloseTo(45, within(1e-9));
  }

  @Test
  void radiansAreNeverText() throws IOException {
    mean("torus(1) --columns wind", "wind\nNNE\n").assertBadInput("does not hold numbers");
  }

  private Run mean(String manifold, String table) throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), table);
    return Run.line("mean --manifold " + manifold, folder, "--input=" + input);
  }

  private double mean(String column) throws IOException {
    return Run.first(folder.resolve("mean.csv"), column);
  }
}
