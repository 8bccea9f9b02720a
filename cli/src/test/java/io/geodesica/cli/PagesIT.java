package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.WebElement;

/** The commands' pages in a real browser. */
class PagesIT {
  /** The points about which test data are sampled. */
  private static final Map<String, String> CENTRES =
      Map.of(
          "spd(2)", "3,1,1",
          "spd(3)", "4,1,0,2,0,1",
          "simplex(2)", "0.4,0.3,0.3",
          "hyperbolic(2)", "0.2,0.1",
          "torus-degrees(2)", "150,20",
          "sphere(2)", "0.6,0,0.8",
          "quaternions", "1,0,0,0");

  private static Browser browser;

  @TempDir private Path out;

  @BeforeEach
  void startOnce() {
    if (browser == null) {
      browser = new Browser();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equation | exact-pga @hyperboloid --components 1 | canvas=1 .rows=40 .geodesic=1 .linearized=1 .projection=1 .centre=1 .bar=4
          embedding | linearized-pga @torus --colour u | canvas=1 .rows=80 .geodesic=1 .second=1 .bar=2
          metric | exact-pga @normal-distributions | canvas=0 .rows=80 .geodesic=1 .projection=1
          globe | exact-pga --manifold globe --input @drifters.csv --colour batch | canvas=1 .rows=120 .geodesic=1
          shapes | exact-pga --manifold planar-shapes(14) --input @leaves.csv --colour side | .outline=10 .landmark=140 .rows=36
          means | mean --manifold globe --input @drifters.csv --group batch | canvas=1 .rows=60 .centre=2 .area=1
          clusters | k-means --manifold globe --input @drifters.csv --clusters 3 | canvas=1 .rows=120 .centre=3
          cluster-shapes | k-means --manifold planar-shapes(14) --input @leaves.csv --clusters 2 | .outline=2
          mean-shapes | mean --manifold planar-shapes(14) --input @leaves.csv --group side | .outline=2 .ghost=36
          regression | regression --manifold globe --input @drifters.csv --predictor day | canvas=1 .rows=180 .geodesic=2 .projection=1
          regression-shapes | regression --manifold planar-shapes(14) --input @leaves.csv --predictor week | .outline=5 .rows=72
          regression-slopes | regression --manifold globe --input @drifters.csv --predictor day --predictor batch | canvas=1 .rows=60 .geodesic=1 .second=1 .bar=2
          confidence | mean --manifold globe --input @drifters.csv --group batch --confidence 0.95 | canvas=1 .centre=2 .geodesic=1
          anova | anova --manifold globe --input @drifters.csv --term day --term batch | canvas=1 .rows=60 .centre=2 .bar=2
          anova-shapes | anova --manifold planar-shapes(14) --input @leaves.csv --term week --term side | .outline=2 .rows=36 .centre=2 .bar=2
          curvature | curvature @torus | canvas=1 .rows=40 .area=1
          conjugate | conjugate-points --manifold @paper/surface.manifold --input @paper/pole.csv --constant c=2 --length 4 | canvas=1 .curve=2 .conjugate=32
          definition | describe --manifold @torus.manifold | canvas=1 .guide=1
          definition-equation | describe --manifold @hyperboloid.manifold | canvas=1 .guide=1
          """)
  void examplesHaveTheirMarks(String name, String command, String marks) throws IOException {
    show(command);

    assertMarks(name, marks);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spd(2) | 0.5,0.3,0.1 | 50 | .outline=10 .ring=0
          spd(3) | 0.3 | 50 | .outline=10 .ring=10
          simplex(2) | 0.25,0.1 | 50 | canvas=1 .rows=100 .geodesic=1
          hyperbolic(2) | 1.2,0.5 | 50 | .rows=100 .geodesic=1 .guide=1
          torus-degrees(2) | 0.9,0.4 | 200 | .rows=400 .geodesic=1
          sphere(2) | 0.5,0.2 | 20000 | canvas=1 .rows=6000
          quaternions | 0.4,0.2,0.1 | 50 | canvas=0 .rows=50 .bar=8
          """)
  void builtInsHaveTheirMarks(String manifold, String spread, int rows, String marks)
      throws IOException {
    Run.line(
            "sample --manifold %s --base-point %s --spread %s --rows %d"
                .formatted(manifold, CENTRES.get(manifold), spread, rows),
            out)
        .assertSuccess();

    show("exact-pga --manifold " + manifold, "--input=" + out.resolve("points.csv"));

    assertMarks(manifold.replaceAll("[()]", ""), marks);
  }

  @Test
  void hoveringNamesTheRowAndRingsItInEveryPlot() {
    show("exact-pga --manifold globe --input @drifters.csv --colour batch");

    assertThat(browser.hover(browser.first("figure:nth-child(2) .rows")))
        .contains("Line 2", "batch: south", "PG1: ");
    assertThat(browser.drawn(".halo")).isEqualTo(2);
    assertThat(browser.hover(browser.first("figure .rows"))).contains("Line 2", "latitude: ");
    assertThat(browser.hover(browser.first("h1"))).isEmpty();
  }

  @Test
  void draggingTurnsTheSurfaceWithItsPointsAndADoubleClickTurnsItBack() {
    show("exact-pga @torus");
    WebElement scene = browser.first(".turnable");
    String picture = "return document.querySelector('canvas').toDataURL()";
    Object surface = browser.run(picture);
    String place = browser.first(".rows").getDomAttribute("transform");
    long hidden = browser.drawn(".rows.hidden");

    browser.drag(scene, 40, -250);

    assertThat(browser.run(picture).equals(surface)).isFalse();
    assertThat(browser.first(".rows").getDomAttribute("transform")).isNotEqualTo(place);
    assertThat(browser.drawn(".rows.hidden")).as("seen from below").isGreaterThan(hidden + 20);

    browser.doubleClick(scene);

    assertThat(browser.first(".rows").getDomAttribute("transform")).isEqualTo(place);
    browser.assertNoComplaint();
  }

  @Test
  void namesAndLabelsStayText() throws IOException {
    String markup = "</script><b>bold</b>&amp;<!--";
    Path input =
        Files.writeString(
            out.resolve("input.csv"),
            "<i>a</i>,b,<u>g</u>\n1,2,%1$s\n3,5,%1$s\n".formatted(markup));

    show("mean --manifold euclidean(2) --group <u>g</u>", "--input=" + input);

    assertThat(browser.all("b, i, u")).isEmpty();
    assertThat(browser.first("table").getText()).contains("<i>a</i>", "<u>g</u>", markup);
    assertThat(browser.hover(browser.first(".rows"))).contains("<u>g</u>: " + markup);
  }

  private void show(String command, String... more) {
    Run.line(command, out, more).assertSuccess();
    browser.open(out.resolve("report.html"));
  }

  private static void assertMarks(String name, String marks) throws IOException {
    browser.photograph(name);
    for (String expected : marks.split(" ", -1)) {
      String[] parts = expected.split("=", -1);
      assertThat(browser.drawn(".frame %s:not(path.hidden:not([transform]))".formatted(parts[0])))
          .as(parts[0])
          .isEqualTo(Long.parseLong(parts[1]));
    }
    assertThat(browser.first("main").getDomProperty("innerHTML").matches("(?s).*(NaN|undefined).*"))
        .as("NaN or undefined in the page")
        .isFalse();
  }
}
