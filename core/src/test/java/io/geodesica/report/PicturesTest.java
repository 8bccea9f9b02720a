package io.geodesica.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Confidence;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.Findings;
import io.geodesica.analysis.KarcherMeanAnalysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stored figures of each field's usual picture, against closed forms. */
class PicturesTest {
  private static final Offset<Double> A_PIXEL = within(1e-3);
  private static final Gson GSON = new Gson();
  private static final Analysis MEAN = new KarcherMeanAnalysis(RowSettings.DEFAULT, null);
  private static final Analysis CONFIDENT =
      new KarcherMeanAnalysis(
          RowSettings.DEFAULT, null, false, Optional.of(new Confidence(0.95, 200, 1)));

  @Test
  void theSharesOfACrossAreThoseOfItsArms() {
    Analysis exact = new ExactPgaAnalysis(Results.settings(2), Objective.RESIDUAL);
    Report report = report(exact, "globe", TextTable.of("lat,lon\n0,40\n0,-40\n20,0\n-20,0"));

    assertThat(parts(content(report, "bars"), "series"))
        .hasSize(2)
        .allSatisfy(
            series ->
                assertThat(numbers(series, "values"))
                    .containsExactly(new double[] {80, 20}, A_PIXEL));
  }

  @Test
  void aLongTablesOutlierIsAmongTheRowsShown() {
    Random random = new Random(1);
    double[][] rows = new double[30_000][];
    Arrays.setAll(rows, i -> new double[] {random.nextGaussian(), 3 * random.nextGaussian()});
    rows[12_345] = new double[] {30, 0};
    Table table = TextTable.of("lat,lon", rows);

    for (Report report :
        List.of(
            report(MEAN, "globe", table),
            report(new LinearizedPgaAnalysis(Results.settings(1)), "globe", table),
            points("globe", table))) {
      assertThat(numbers(json(report), "indices")).hasSizeLessThanOrEqualTo(3000).contains(12_345);
    }
  }

  @ParameterizedTest
  @CsvSource({"'lat,lon', earth", "'dec,inc', down", "'ra,dec', sky", "'azimuth,elevation', up"})
  void onlyPlacesOnEarthBringCoastlines(String columns, String frame) {
    Report report = points("globe", TextTable.of(columns + "\n10,20\n80,-60\n-50,70"));

    assertThat(content(report, "sphere").get("frame").getAsString()).isEqualTo(frame);
    assertThat(report.toHtml().contains("\"Topology\"")).isEqualTo(frame.equals("earth"));
    assertThat(report.toJson()).doesNotContain("Topology");
  }

  /** Four directions at 10 degrees from the pole have R = 4 cos 10°. */
  @Test
  void fishersConeHasItsClosedForm() {
    Report report =
        report(CONFIDENT, "globe", TextTable.of("dec,inc\n0,80\n90,80\n180,80\n270,80"));
    double r = 4 * Math.cos(Math.toRadians(10));

    assertThat(layers(report, "fisher").get(0).get("radius").getAsDouble())
        .isCloseTo(Math.acos(1 - (Math.cbrt(20) - 1) * (4 - r) / r), within(1e-9));
  }

  @Test
  void aScaleChangesNoCircleOnTheSphere() {
    Table turns = TextTable.of("w,x,y,z\n1,0,0,0\n0.8,0.6,0,0\n0.96,0,0.28,0\n0.96,0,0,0.28");
    Outcome outcome =
        CONFIDENT.run(ManifoldDefinition.builtIn("quaternions"), turns, Host.plain(1));
    double radius =
        ((Findings.Centres) outcome.findings().orElseThrow())
            .centres()
            .get(0)
            .region()
            .orElseThrow()
            .radius();

    for (String manifold : List.of("quaternions", "scaled(quaternions, 7)")) {
      assertThat(layers(report(CONFIDENT, manifold, turns), "ball"))
          .hasSize(3)
          .allSatisfy(
              ball -> assertThat(ball.get("radius").getAsDouble()).isCloseTo(radius, within(1e-6)));
    }
  }

  @ParameterizedTest
  @CsvSource({"globe, true", "'scaled(globe, 6371)', false", "euclidean(2), false"})
  void distancesAreCalledRadiansOnlyWhereTheyAre(String manifold, boolean radians) {
    Report report = report(MEAN, manifold, TextTable.of("lat,lon\n0,0\n0,1\n0,5"));

    assertThat(report.toJson().contains("Distance (rad)")).isEqualTo(radians);
  }

  @Test
  void aQuarterTurnAboutZTakesTheBodysXToY() {
    Report report = points("euler-degrees(ZYX)", TextTable.of("yaw,pitch,roll\n90,0,0"));

    assertThat(layers(report, "rows"))
        .zipSatisfy(
            List.of(new double[] {0, 1, 0}, new double[] {-1, 0, 0}, new double[] {0, 0, 1}),
            (layer, tip) ->
                assertThat(GSON.fromJson(layer.get("points"), double[][].class)[0])
                    .containsExactly(tip, A_PIXEL));
  }

  @Test
  void aRoseCountsEachAngleInTheSectorThatItBegins() {
    Report report = points("torus-degrees(1)", TextTable.of("bearing\n0\n19\n20\n60\n-1\n360"));
    double[] expected = new double[18];
    expected[0] = 3;
    expected[1] = 1;
    expected[3] = 1;
    expected[17] = 1;

    assertThat(numbers(content(report, "rose"), "counts")).containsExactly(expected);
  }

  @Test
  void copiesOfAShapeAreAlignedOntoOne() {
    Report report =
        report(
            MEAN,
            "planar-shapes(3)",
            TextTable.of("x1,y1,x2,y2,x3,y3\n0,0,4,0,0,3\n5,5,5,13,-1,5"));

    double[][][] shapes = GSON.fromJson(content(report, "crowd").get("shapes"), double[][][].class);
    for (int k = 0; k < 3; k++) {
      assertThat(shapes[1][k]).containsExactly(shapes[0][k], A_PIXEL);
    }
    assertThat(Arrays.stream(shapes[0]).flatMapToDouble(Arrays::stream).map(x -> x * x).sum())
        .isCloseTo(1, A_PIXEL);
  }

  /** The first entry is 2 exp(t), with t = ±log 4, so it changes by 2 log 4 per deviation. */
  @Test
  void aModeOfDiagonalMatricesIsTheRateOfOneEntry() {
    Table table = TextTable.of("a,b,c,d,e,f,g,h,i,j\n8,0,0,0,1,0,0,1,0,1\n0.5,0,0,0,1,0,0,1,0,1");
    Report report = report(new LinearizedPgaAnalysis(Results.settings(1)), "spd(4)", table);

    JsonObject mode = parts(content(report, "heatmaps"), "maps").get(1);
    ByteBuffer entries =
        ByteBuffer.wrap(Base64.getDecoder().decode(mode.get("entries").getAsString()));
    double scale = numbers(mode, "scales")[0];
    assertThat(Math.abs(entries.getShort()) * mode.get("unit").getAsDouble() * scale * scale)
        .isCloseTo(2 * Math.log(4), A_PIXEL);
    byte[] others = new byte[entries.remaining()];
    entries.get(others);
    assertThat(others).hasSize(2 * 9).containsOnly(0);
  }

  private static Report report(Analysis analysis, String manifold, Table input) {
    ManifoldDefinition definition = ManifoldDefinition.builtIn(manifold);
    Host host = Host.plain(1);
    return Report.of(definition, input, analysis.run(definition, input, host), null, host);
  }

  private static Report points(String manifold, Table input) {
    return Report.ofPoints(
        ManifoldDefinition.builtIn(manifold), input, RowSettings.DEFAULT, Host.plain(1));
  }

  private static JsonObject json(Report report) {
    return JsonParser.parseString(report.toJson()).getAsJsonObject();
  }

  private static List<JsonObject> parts(JsonObject whole, String name) {
    return whole.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static double[] numbers(JsonObject whole, String name) {
    return GSON.fromJson(whole.get(name), double[].class);
  }

  private static JsonObject content(Report report, String kind) {
    return parts(json(report), "panels").stream()
        .filter(panel -> panel.get("kind").getAsString().equals(kind))
        .findFirst()
        .orElseThrow()
        .getAsJsonObject("content");
  }

  private static List<JsonObject> layers(Report report, String style) {
    return parts(content(report, "sphere"), "layers").stream()
        .filter(layer -> layer.get("style").getAsString().equals(style))
        .toList();
  }
}
