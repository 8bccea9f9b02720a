package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

/** Where the page's script puts marks, against closed forms. */
class ProjectionsIT extends PageCheck {
  private static final Offset<Double> CLOSE = within(0.005);

  /** An inclination I lies at sqrt(1 - sin |I|) of the radius. */
  @Test
  void theNetHasEqualAreasWithNorthAtTheTopAndUpwardDirectionsOpen() throws IOException {
    showOn("dec,inc\n0,0\n90,30\n180,-30\n0,90\n", "view --manifold globe");

    assertThat(inUnitCircle(".picture .rows"))
        .zipSatisfy(
            List.of(
                new double[] {0, 1},
                new double[] {Math.sqrt(0.5), 0},
                new double[] {0, -Math.sqrt(0.5)},
                new double[] {0, 0}),
            (place, expected) -> assertThat(place).containsExactly(expected, CLOSE));
    assertThat(browser.all(".picture .rows.upper"))
        .containsExactly(browser.all(".picture .rows").get(2));
  }

  @Test
  void thePoleOfAPlaneThatDipsEastLiesInTheWest() throws IOException {
    showOn("dip_direction,dip\n90,60\n", "view --manifold axes-degrees");

    assertThat(inUnitCircle(".picture .rows").get(0))
        .containsExactly(new double[] {-Math.sqrt(0.5), 0}, CLOSE);
  }

  @Test
  void bearingsRunClockwiseAndAPetalsAreaCountsItsRows() throws IOException {
    showOn("bearing\n85\n85\n85\n85\n265\n", "view --manifold torus-degrees(1)");

    List<double[]> petals = inUnitCircle(".picture .petal");
    assertThat(petals).hasSize(2);
    assertThat(petals.get(0)[0]).isPositive();
    assertThat(petals.get(0)[0] / petals.get(1)[0]).isCloseTo(-2, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    "globe, 48.9, 2.4, true",
    "map, 48.9, 2.4, true",
    "map, -25, 134, true",
    "map, 45, -8, false",
    "globe, 45, -8, false"
  })
  void placesFallOnLandOrSea(String picture, double latitude, double longitude, boolean land)
      throws IOException {
    showOn(
        "lat,lon\n" + latitude + "," + longitude + "\n",
        "view --manifold globe --picture " + picture);

    assertThat(
            browser.run(
                """
                const { e, f } = document.querySelector(".picture .rows").transform.baseVal[0].matrix;
                return document.querySelector(".land").isPointInFill(new DOMPoint(e, f));
                """))
        .isEqualTo(land);
  }

  /** Turns of ±9° about z move x towards y and back, and leave z alone. */
  @Test
  void closeUpsShowEachBodyAxisInDegrees() throws IOException {
    showOn("yaw,pitch,roll\n9,0,0\n-9,0,0\n", "view --manifold euler-degrees(ZYX)");

    assertThat(browser.first(".picture").getText()).contains("10°").doesNotContain("15°");
    List<double[]> tips = inUnitCircle(".picture .rows");
    assertThat(tips.get(0)).containsExactly(new double[] {0.9, 0}, CLOSE);
    assertThat(tips.get(1)).containsExactly(new double[] {-0.9, 0}, CLOSE);
    assertThat(tips.get(4)).containsExactly(tips.get(5), CLOSE);
  }

  /** A thin-plate spline reproduces an affine map, and any two triangles differ by one. */
  @Test
  void theGridOfATriangleStaysStraight() throws IOException {
    showOn(
        "g,x1,y1,x2,y2,x3,y3\na,0,0,4,0,0,3\nb,0,0,4,0,3,2\n",
        "mean --manifold planar-shapes(3) --group g");

    Number bend =
        (Number)
            browser.run(
                """
                const lines = document.querySelector(".spline").getAttribute("d").split("M").slice(1)
                  .map((line) => line.split("L").map((point) => point.split(",").map(Number)));
                const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
                return d3.max(lines, (line) => d3.sum(d3.pairs(line, gap)) / gap(line[0], line.at(-1)));
                """);
    assertThat(bend.doubleValue()).isCloseTo(1, within(1e-4));
  }

  @Test
  void aHeatMapNamesItsChannelsAndTellsItsEntries() throws IOException {
    showOn(
        """
        Fz_Fz,Fz_Cz,Fz_Pz,Fz_Oz,Fz_T7,Cz_Cz,Cz_Pz,Cz_Oz,Cz_T7,Pz_Pz,Pz_Oz,Pz_T7,Oz_Oz,Oz_T7,T7_T7
        4,1,0,0,0,3,0,0,0,2.5,0,0,2,0,1
        """,
        "mean --manifold spd(5)");

    assertThat(browser.first(".heatmap").getText()).contains("Fz", "Cz", "Oz", "T7");
    assertThat(browser.hover(browser.first(".heatmap .border"))).contains("Pz, Pz", "Entry: 2.5");
  }

  /** The middles of marks, rightwards and upwards, in radii of the picture's circle. */
  private static List<double[]> inUnitCircle(String selector) {
    WebElement circle = browser.first(".primitive");
    double[] centre = browser.middle(circle);
    double radius = Double.parseDouble(circle.getDomAttribute("r"));
    return browser.all(selector).stream()
        .map(browser::middle)
        .map(at -> new double[] {(at[0] - centre[0]) / radius, (centre[1] - at[1]) / radius})
        .toList();
  }
}
