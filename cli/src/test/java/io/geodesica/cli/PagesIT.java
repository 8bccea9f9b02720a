package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of page opens, has its marks, and fits a wide window and a narrow one. */
class PagesIT extends PageCheck {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          equation | exact-pga @hyperboloid --components 1 | canvas=1 .rows=40 .geodesic=1 .linearized=1 .projection=1 .centre=1 .bar=2
          embedding | linearized-pga @torus --colour u | canvas=1 .rows=80 .geodesic=1 .second=1 .bar=2
          metric | exact-pga @normal-distributions | canvas=0 .rows=80 .geodesic=1 .projection=1
          map | exact-pga --manifold globe --input @drifters.csv --colour batch | .sea=1 .rows=120 .geodesic=1 .hull=2
          globe | exact-pga --manifold globe --input @drifters.csv --colour batch --picture globe --group-outlines none | .land=1 .rows=120 .geodesic=1 .hull=0
          net | mean --manifold globe --input @drifters.csv --picture net --confidence 0.95 | .primitive=1 .rows=60 .region=1 .fisher=1
          shapes | exact-pga --manifold planar-shapes(14) --input @leaves.csv --colour side | .specimen=36 .spline=5 .landmark.central=14 .rows=36 .hull=2
          skulls | exact-pga --manifold shapes-3d(29) --input @studies/skulls.txt --colour family --components 3 | .specimen=19 .spline=7 .links.central=1 .rows=38 .compass=3
          poses | mean --manifold euclidean(3)*quaternions-xyzw --input @studies/camera-each-second.csv --columns tx,ty,tz,qx,qy,qz,qw --confidence 0.95 | .rows=120 .primitive=3 .arm=6 .ball=4 .centre=4
          means | mean --manifold globe --input @drifters.csv --group batch | .rows=60 .centre=2 .area=1
          clusters | k-means --manifold globe --input @drifters.csv --clusters 3 | .rows=120 .centre=3
          cluster-shapes | k-means --manifold planar-shapes(14) --input @leaves.csv --clusters 2 | .specimen=36 .spline=2
          mean-shapes | mean --manifold planar-shapes(14) --input @leaves.csv --group side | .specimen=36 .spline=2 .links.central=2
          regression | regression --manifold globe --input @drifters.csv --predictor day | .rows=180 .geodesic=2 .projection=1
          regression-shapes | regression --manifold planar-shapes(14) --input @leaves.csv --predictor week | .spline=2 .rows=72
          regression-slopes | regression --manifold globe --input @drifters.csv --predictor day --predictor batch | .rows=60 .geodesic=1 .second=1 .bar=2
          confidence | mean --manifold globe --input @drifters.csv --group batch --confidence 0.95 | .centre=2 .region=2 .fisher=2
          anova | anova --manifold globe --input @drifters.csv --term day --term batch | .rows=60 .centre=2 .bar=2
          anova-shapes | anova --manifold planar-shapes(14) --input @leaves.csv --term week --term side | .spline=2 .rows=36 .centre=2 .hull=2 .bar=2
          view | view --manifold globe --input @drifters.csv | .sea=1 .rows=60 .centre=0
          view-shapes | view --manifold planar-shapes(14) --input @leaves.csv --links none | .specimen=36 .links=0 .rows=72
          definition-globe | describe --manifold globe | .land=1 .rows=0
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
          spd(2) | 3,1,1 | 0.5,0.3,0.1 | 50 | .outline=10 .ring=0
          spd(3) | 4,1,0,2,0,1 | 0.3 | 50 | .outline=10 .ring=10
          spd(4) | 4,1,0,0,3,0,-1,2,0,1 | 0.2 | 50 | .heatmap=3 .rows=50
          correlations(3) | 0.5,0.1,-0.3 | 0.1 | 50 | .heatmap=3
          simplex(2) | 0.4,0.3,0.3 | 0.25,0.1 | 50 | .rows=100 .geodesic=1 .label=15
          hyperbolic(2) | 0.2,0.1 | 1.2,0.5 | 50 | .rows=100 .geodesic=1 .guide=1
          euclidean(3) | 1,2,3 | 3,2,1 | 50 | .rows=100 .geodesic=1 .graticule=6
          torus-degrees(2) | 150,20 | 0.9,0.4 | 200 | .rows=400 .geodesic=1
          sphere(2) | 0.6,0,0.8 | 0.5,0.2 | 500 | .rows=1000 .land=0 .pole=3
          axes(2) | 0.8,0.6,0 | 0.3,0.1 | 50 | .primitive=1 .rows=100 .rows.upper=0
          quaternions | 1,0,0,0 | 0.4,0.2,0.1 | 50 | .rows=200 .glyph=10 .bar=4
          globe*torus(1) | 50,10,1 | 0.1 | 50 | .sea=1 .primitive=1 .rows=150
          """)
  void builtInsHaveTheirMarks(String manifold, String centre, String spread, int rows, String marks)
      throws IOException {
    Run.line(
            "sample --manifold %s --base-point %s --spread %s --rows %d"
                .formatted(manifold, centre, spread, rows),
            out)
        .assertSuccess();

    show("exact-pga --manifold " + manifold, "--input=" + out.resolve("points.csv"));

    assertMarks(manifold.replaceAll("[()*]", ""), marks);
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

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1/report.json, .rows=3 .centre=1 .area=1",
    "2/shapes-report.json, .specimen=4 .spline=3 .rows=4 .hull=2 .bar=1",
    "2/directions-report.json, .rows=8 .centre=2 .ball=1 .arc=1 .petal=4",
    "2/matrices-report.json, .heatmap=1"
  })
  void frozenReportsAreDrawn(String file, String marks) throws IOException {
    show(Report.fromJson(Files.readString(Path.of("../core/src/test/resources/formats", file))));

    assertMarks("frozen-" + file.replace('/', '-'), marks);
  }

  @Test
  void theOutlinesOfFormatOneAreDrawn() throws IOException {
    show(
        Report.fromJson(
            """
            {"kind": "geodesica-report", "format": 1, "title": "Mean", "notes": [], "warnings": [], "rows": [],
             "panels": [{"kind": "gallery", "title": "The mean", "caption": "", "content": {"form": "outline",
               "strips": [[{"label": "Mean", "shape": [[-1, -1], [2, 0], [-1, 1]], "ghosts": [[[-1, -1], [2, 1], [-1, 0]]]}]]}}]}
            """));

    assertMarks("format-1-outlines", ".outline=1 .ghost=1 .dots=1");
  }

  private static void assertMarks(String name, String marks) throws IOException {
    browser.photograph(name);
    for (String expected : marks.split(" ", -1)) {
      String[] parts = expected.split("=", -1);
      String within = parts[0].equals("canvas") ? ".frame " : ".picture ";
      assertThat(browser.drawn(within + parts[0] + ":not(path.hidden:not([transform]))"))
          .as(parts[0])
          .isEqualTo(Long.parseLong(parts[1]));
    }
    assertSound();
    browser.resize(Browser.NARROW);
    assertSound();
  }

  private static void assertSound() {
    assertThat(browser.first("main").getDomProperty("innerHTML").matches("(?s).*(NaN|undefined).*"))
        .as("NaN or undefined in the page")
        .isFalse();
    assertThat(
            browser.run(
                "return [document.documentElement, ...document.querySelectorAll('.frame:has(svg)')]"
                    + ".some((part) => part.scrollWidth > part.clientWidth)"))
        .as("the page or a picture scrolls sideways")
        .isEqualTo(false);
    browser.assertNoComplaint();
  }
}
