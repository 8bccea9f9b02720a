package io.geodesica;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.GeodesicDistanceAnalysis;
import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.PgaReconstructAnalysis;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files in format 1, which every release must open with these results. Never change them. */
class FrozenFormatsTest {
  static Stream<Arguments> distances() {
    double e = Math.E;
    return Stream.of(
        Arguments.of("equation", new double[] {0, 0, 2}, new double[] {2, 0, 0}, PI),
        Arguments.of("embedding", new double[] {0.5, 0}, new double[] {2 * PI - 0.5, 4}, 5),
        Arguments.of(
            "metric", new double[] {0, 1}, new double[] {1, 1}, Math.log(1.5 + Math.sqrt(1.25))),
        Arguments.of(
            "builtin",
            new double[] {0, 0, 1, 0, 1, 1, 1},
            new double[] {0, 90, e * e, 0, 1, e, 1},
            Math.sqrt(PI * PI / 4 + 5)));
  }

  @ParameterizedTest
  @MethodSource("distances")
  void aManifoldKeepsItsDistances(String form, double[] from, double[] to, double distance)
      throws IOException {
    ManifoldDefinition definition = ManifoldDefinition.parse(read(form + ".manifold"));
    Results results =
        Results.of(
            new GeodesicDistanceAnalysis(RowSettings.DEFAULT, List.of(), BasePoint.at(from)),
            definition,
            TextTable.of(String.join(",", definition.coordinates()), to));
    assertThat(results.number("distances", "Distance")).isCloseTo(distance, within(1e-9));
  }

  /** On a sphere of radius 2, fitted at the pole to (±1.2, 0, 1.6) and (0, ±0.56, 1.92). */
  @Test
  void anExactModelProjectsOntoItsGreatCircle() throws IOException {
    PgaModel model = PgaModel.fromJson(read("exact-model.json"));
    Results scores = apply(model, "x,y,z\n0.96,1.2,1.28");
    assertThat(scores.number("scores", "PG1")).isCloseTo(2 * Math.atan2(0.96, 1.28), within(1e-9));
    assertThat(scores.number("scores", "Distance")).isCloseTo(2 * Math.asin(0.6), within(1e-9));
    double angle = Math.asin(0.6) / Math.sqrt(2);
    assertThat(oneDeviation(model, "[xyz]"))
        .containsExactly(new double[] {2 * Math.sin(angle), 0, 2 * Math.cos(angle)}, within(1e-9));
  }

  /** On the globe, fitted at (0, 0) to (0, ±30) and (±10, 0). */
  @Test
  void aLinearizedModelTakesTheEastwardPartOfTheLog() throws IOException {
    PgaModel model = PgaModel.fromJson(read("linearized-model.json"));
    // This point is a right angle away, at 30 degrees from east.
    assertThat(apply(model, "lat,lon\n30,90").number("scores", "PG1"))
        .isCloseTo(PI / 2 * Math.cos(PI / 6), within(1e-9));
    assertThat(oneDeviation(model, "lat|lon"))
        .containsExactly(new double[] {0, 30 / Math.sqrt(2)}, within(1e-9));
  }

  @Test
  void aReportGivesItsPageAllThatWasStored() throws IOException {
    String stored = read("report.json");
    assertThat(Report.fromJson(stored).toHtml()).contains(stored);
  }

  private static Results apply(PgaModel model, String rows) {
    return Results.of(
        new PgaApplyAnalysis(RowSettings.DEFAULT, 1, false), model, TextTable.of(rows));
  }

  private static double[] oneDeviation(PgaModel model, String columns) {
    return Results.of(
            new PgaReconstructAnalysis(List.of(), UnusableRows.FAIL), model, Table.empty())
        .matrix("modes", columns)[3];
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/formats/1", name));
  }
}
