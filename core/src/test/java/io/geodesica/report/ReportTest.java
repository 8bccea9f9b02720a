package io.geodesica.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.ConjugatePointAnalysis;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Plane;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.SectionalCurvatureAnalysis;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the stored form holds, against closed forms. The browser tests see that it is drawn. */
class ReportTest {
  private static final Offset<Double> A_PIXEL = within(1e-3);
  private static final Gson GSON = new Gson();
  private static final ManifoldDefinition GLOBE = ManifoldDefinition.builtIn("globe");
  private static final Table CROSS = TextTable.of("lat,lon\n0,50\n0,-50\n20,0\n-20,0");
  private static final Analysis EXACT =
      new ExactPgaAnalysis(Results.settings(2), Objective.RESIDUAL);
  private static final Analysis MEAN = new KarcherMeanAnalysis(RowSettings.DEFAULT, null);
  private static final Analysis CURVATURE =
      new SectionalCurvatureAnalysis(RowSettings.DEFAULT, Plane.none(), 0.01);

  @Test
  void theGeodesicOfACrossIsTheEquatorAndItsShortArmsProjectToTheCentre() {
    JsonObject picture = panel(report(EXACT, GLOBE, CROSS), 0);

    assertThat(points(picture, "geodesic"))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            point -> {
              assertThat(point[2]).isCloseTo(0, A_PIXEL);
              assertThat(Vectors.norm(point)).isCloseTo(1, A_PIXEL);
            });
    assertThat(points(picture, "projection"))
        .filteredOn(point -> Math.abs(point[2]) > 0.01)
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point[1]).isCloseTo(0, A_PIXEL));
  }

  @Test
  void aModelListsItsComponentsWithTheirSpread() {
    Report report = Report.of(EXACT.run(GLOBE, CROSS, Host.plain(1)).model().orElseThrow());
    JsonObject components = panel(report, 0);
    double[][] cells = GSON.fromJson(components.get("cells"), double[][].class);

    assertThat(components.get("columns").toString())
        .contains("Standard deviation", "Direction (east)");
    assertThat(cells).hasNumberOfRows(2);
    assertThat(cells[0][1]).isCloseTo(Math.toRadians(50) / Math.sqrt(2), A_PIXEL);
    assertThat(cells[1][1]).isCloseTo(Math.toRadians(20) / Math.sqrt(2), A_PIXEL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 6371})
  void aClosedSurfaceIsShownWholeAtAnyScale(double radius) {
    Report report = Report.of(Spaces.surface("x^2 + y^2 + z^2 = " + radius * radius));

    double[][] vertices =
        GSON.fromJson(
            panel(report, 1).getAsJsonObject("surface").get("vertices"), double[][].class);
    assertThat(List.of(vertices))
        .allSatisfy(
            vertex -> assertThat(Vectors.norm(vertex) / radius).isCloseTo(1, within(0.005)));
    for (int axis = 0; axis < 3; axis++) {
      assertThat(Span.of(List.of(vertices), axis).length() / radius).isCloseTo(2, within(0.02));
    }
  }

  @Test
  void aLineBreaksWhereItCrossesTheEndOfAPeriod() {
    Table data = TextTable.of("a,b\n150,0\n170,2\n-170,-2\n-150,0");
    Report report = report(EXACT, ManifoldDefinition.builtIn("torus-degrees(2)"), data);

    assertThat(longestStep(layer(panel(report, 0), "geodesic"))).isLessThan(2);
    assertThat(Span.of(points(panel(report, 0), "geodesic"), 0).length()).isGreaterThan(358);
  }

  @Test
  void aLineBreaksTwiceWhereItPassesACornerOfTheTorus() {
    Table data = TextTable.of("a,b\n150,149.6\n170,169.6\n-170,-170.4\n-150,-150.4");
    Report report =
        report(
            new LinearizedPgaAnalysis(Results.settings(1)),
            ManifoldDefinition.builtIn("torus-degrees(2)"),
            data);

    assertThat(longestStep(layer(panel(report, 0), "geodesic"))).isLessThan(2);
  }

  @Test
  void theModesOfDiagonalMatricesStretchOneAxis() {
    Table data = TextTable.of("a,b,c\n4,0,1\n0.25,0,1");
    Report report =
        report(
            new LinearizedPgaAnalysis(Results.settings(1)),
            ManifoldDefinition.builtIn("spd(2)"),
            data);

    List<Double> widths =
        panel(report, 1).getAsJsonArray("strips").get(0).getAsJsonArray().asList().stream()
            .map(glyph -> GSON.fromJson(glyph.getAsJsonObject().get("shape"), double[][].class))
            .map(axes -> Math.hypot(axes[0][0], axes[1][0]))
            .toList();
    assertThat(widths)
        .zipSatisfy(
            List.of(0.25, 0.5, 1.0, 2.0, 4.0),
            (width, root) -> assertThat(width).isCloseTo(root, A_PIXEL));
  }

  @Test
  void rowsAreColouredByTheTorusCurvature() {
    JsonObject page =
        json(
            report(
                CURVATURE,
                Spaces.TORUS_BY_METRIC,
                TextTable.of("u,v", new double[] {0, 0}, new double[] {1, Math.PI})));

    assertThat(GSON.fromJson(page.getAsJsonObject("colouring").get("values"), double[].class))
        .containsExactly(new double[] {1.0 / 3, -1}, within(1e-9));
  }

  @Test
  void roundingDoesNotShowAsVaryingCurvature() {
    Table data = TextTable.of("x,y,z\n0.6,0.8,0\n0.36,0.48,0.8\n0,0,1");

    assertThat(report(CURVATURE, Spaces.SPHERE, data).toJson()).contains("3 rows: 1 throughout");
  }

  @Test
  void theFanFromAPoleMeetsAtTheOtherAndItsNormIsTheSine() {
    Analysis scan = new ConjugatePointAnalysis(RowSettings.DEFAULT, List.of(), 6, 4, 40);
    Report report = report(scan, Spaces.SPHERE, TextTable.of("x,y,z\n0,0,1"));

    assertThat(points(panel(report, 0), "conjugate"))
        .hasSize(6)
        .allSatisfy(point -> assertThat(point).containsExactly(new double[] {0, 0, -1}, A_PIXEL));
    assertThat(points(panel(report, 1), "curve"))
        .hasSize(6 * 42)
        .allSatisfy(point -> assertThat(point[1]).isCloseTo(Math.abs(Math.sin(point[0])), A_PIXEL));
  }

  @Test
  void aLongTableIsSampledWithoutFallingInStepWithIt() {
    double[][] rows = new double[30_000][];
    Arrays.setAll(rows, i -> new double[] {i % 2, i / 1000.0});

    JsonObject page = json(report(MEAN, GLOBE, TextTable.of("lat,lon", rows), "lat"));

    assertThat(page.getAsJsonArray("rows")).hasSizeBetween(2900, 3000);
    assertThat(page.get("notes").toString()).contains("a sample spread evenly", "all 30,000 rows");
    double[] halves =
        GSON.fromJson(page.getAsJsonObject("colouring").get("values"), double[].class);
    assertThat(Arrays.stream(halves).average().orElseThrow()).isCloseTo(0.5, within(0.05));
  }

  @Test
  void unusableRowsAreNotDrawnButTold() {
    JsonObject page = json(report(MEAN, GLOBE, TextTable.of("lat,lon\n1,2\n,3\n4,5")));

    assertThat(GSON.fromJson(page.get("rows"), String[].class)).containsExactly("Row 1", "Row 3");
    assertThat(page.get("warnings").toString()).contains("row 2");
  }

  @Test
  void aTableWithoutRowsStillHasAPage() {
    assertThat(report(CURVATURE, GLOBE, TextTable.of("lat,lon")).toJson()).contains("no rows");
  }

  @Test
  void anUnknownColourColumnIsRefused() {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> report(MEAN, GLOBE, CROSS, "depth"))
        .withMessageContaining("'depth'");
  }

  @Test
  void theStoredFormGivesTheSamePageAndHoldsNoLibrary() {
    Report report = report(EXACT, GLOBE, CROSS);

    assertThat(Report.fromJson(report.toJson()).toHtml())
        .isEqualTo(report.toHtml())
        .contains("Mike Bostock");
    assertThat(report.toJson()).doesNotContain("Mike Bostock");
  }

  @Test
  void markupInAStoredReportCannotEndItsElement() {
    String edited = Report.of(GLOBE).toJson().replace("\"Manifold\"", "\"</script><b>\"");

    assertThat(Report.fromJson(edited).toHtml())
        .doesNotContain("</script><b>")
        .contains("u003c/script");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[]", "null", "{\"kind\":", "{\"kind\":\"geodesica-report\",\"format\":1}"})
  void aDamagedReportGetsAMessage(String text) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Report.fromJson(text))
        .withMessageContaining("damaged");
  }

  @Test
  void aLaterFormatGetsAMessage() {
    String later = Report.of(GLOBE).toJson().replace("\"format\":2", "\"format\":3");

    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> Report.fromJson(later))
        .withMessageContaining("Update Geodesica");
  }

  private static Report report(Analysis analysis, ManifoldDefinition definition, Table input) {
    return report(analysis, definition, input, null);
  }

  private static Report report(
      Analysis analysis, ManifoldDefinition definition, Table input, String colour) {
    Host host = Host.plain(2);
    return Report.of(definition, input, analysis.run(definition, input, host), colour, host);
  }

  private static JsonObject json(Report report) {
    return JsonParser.parseString(report.toJson()).getAsJsonObject();
  }

  private static JsonObject panel(Report report, int index) {
    return json(report)
        .getAsJsonArray("panels")
        .get(index)
        .getAsJsonObject()
        .getAsJsonObject("content");
  }

  private static JsonObject layer(JsonObject plot, String style) {
    return plot.getAsJsonArray("layers").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(layer -> layer.get("style").getAsString().equals(style))
        .findFirst()
        .orElseThrow();
  }

  private static List<double[]> points(JsonObject plot, String style) {
    return Arrays.stream(GSON.fromJson(layer(plot, style).get("points"), double[][].class))
        .filter(Objects::nonNull)
        .toList();
  }

  private static double longestStep(JsonObject layer) {
    double[][] line = GSON.fromJson(layer.get("points"), double[][].class);
    return IntStream.range(1, line.length)
        .filter(i -> line[i] != null && line[i - 1] != null)
        .mapToDouble(i -> Vectors.distance(line[i], line[i - 1]))
        .max()
        .orElseThrow();
  }
}
