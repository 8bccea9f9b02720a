package io.geodesica.analysis.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.manifold.geometry.Degrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SexagesimalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          12.5S          | LATITUDE  | -12.5
          12,5 s         | LATITUDE  | -12.5
          -12.5S         | LATITUDE  | -12.5
          12.5° South    | LATITUDE  | -12.5
          S 12 30.6      | LATITUDE  | -12.51
          12°30'36"S     | LATITUDE  | -12.51
          12º 30′ 36″ N  | LATITUDE  | 12.51
          12°30'36''     | LATITUDE  | 12.51
          12d30m36s      | LATITUDE  | 12.51
          12d30m36sS     | LATITUDE  | -12.51
          12 30 36s      | LATITUDE  | -12.51
          -00:30:36      | LATITUDE  | -0.51
          −0°30'         | ANGLE     | -0.5
          045°15'W       | LONGITUDE | -45.25
          12E            | LONGITUDE | 12
          12h30m36s      | LONGITUDE | 187.65
          NNE            | BEARING   | 22.5
          north          | BEARING   | 0
          N30E           | BEARING   | 30
          S 30° W        | BEARING   | 210
          N10W           | BEARING   | 350
          """)
  void reads(String text, Degrees kind, double degrees) {
    assertThat(Sexagesimal.degrees(text, kind, false)).isCloseTo(degrees, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          12.5W    | LATITUDE
          -12.5N   | LATITUDE
          N12S     | LATITUDE
          12°75'   | LATITUDE
          12.5°30' | LATITUDE
          12h30m   | LATITUDE
          0130W    | LONGITUDE
          45W      | ANGLE
          45W      | BEARING
          N95E     | BEARING
          S        | LATITUDE
          """)
  void refusesWhatIsNoAngleOrHasTwoMeanings(String text, Degrees kind) {
    assertThat(Sexagesimal.degrees(text, kind, false)).isNaN();
  }

  @Test
  void aRightAscensionNeedsItsUnit() {
    assertThat(Sexagesimal.degrees("12:30:00", Degrees.LONGITUDE, true)).isNaN();
    assertThat(Sexagesimal.degrees("12°30'", Degrees.LONGITUDE, true)).isEqualTo(12.5);
  }
}
