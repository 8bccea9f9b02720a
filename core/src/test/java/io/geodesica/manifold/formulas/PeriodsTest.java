package io.geodesica.manifold.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.GeodesicDistanceAnalysis;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A ¶ stands for the end of a line. */
class PeriodsTest {
  @Test
  void aTorusWithoutPeriodsIsWarnedOfEverywhere() {
    ManifoldDefinition torus = Cases.hardDefinition("period-forgotten/m");
    String warning = "repeats in 'u' after 2*pi";

    assertThat(torus.warnings()).hasSize(2).first().asString().contains(warning, "'u = 2*pi'");
    assertThat(Report.of(torus).toJson()).contains("after 2*pi", "As it was understood");
    assertThat(Results.mean(torus, Cases.hardTable("period-forgotten/in.csv")).warnings())
        .containsAll(torus.warnings());
    assertThat(
            ManifoldDefinition.parse(torus.text() + "builtin: globe * scaled(formulas, 2)")
                .warnings())
        .isEqualTo(torus.warnings());
  }

  @Test
  void withItsPeriodsTheRowsAreOneCluster() {
    Results results =
        Results.mean(
            Cases.hardDefinition("period-forgotten/with-period"),
            Cases.hardTable("period-forgotten/in.csv"));

    assertThat(results.warnings()).isEmpty();
    assertThat(results.mean()).containsExactly(new double[] {0.008, 0}, within(1e-3));
  }

  @Test
  void aSpheresLongitudeIsNamedAndItsColatitudeIsNot() {
    ManifoldDefinition sphere = Cases.hardDefinition("period-forgotten/sphere");

    assertThat(sphere.warnings()).singleElement().asString().contains("'p = 2*pi'");
    ManifoldDefinition mended = ManifoldDefinition.parse(sphere.text() + "period: p = 2*pi");
    assertThat(
            distances(mended, "period-forgotten/pair.csv", "t2", "p2")
                .number("distances", "Distance"))
        .isCloseTo(0.1827251, within(1e-7));
  }

  @Test
  void aTextbookRangePromptsForAPeriod() {
    ManifoldDefinition slit = Cases.hardDefinition("domain-closed-edge/m");
    Results results = distances(slit, "domain-closed-edge/in.csv", "u2", "v2");

    assertThat(results.warnings()).anyMatch(w -> w.contains("'u = 2*pi' in place of its bounds"));
    assertThat(results.column("distances", "Status").get(0)).asString().startsWith("On the edge");

    ManifoldDefinition mended =
        ManifoldDefinition.parse(slit.text().replaceAll("domain.*", "period: u = 2*pi"));
    assertThat(
            distances(mended, "domain-closed-edge/in.csv", "u2", "v2")
                .numbers("distances", "Distance"))
        .containsExactly(new double[] {1, 0.1831853}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          u, v ¶ embedding: cosd(u), sind(u), v                         ¦ 'u = 360'
          u, v ¶ embedding: cos(2πu), sin(2πu), v                       ¦ 'u = 1'
          u, v ¶ embedding: cos(u/7), sin(u/7), v                       ¦ 'u = 14*pi'
          u, v ¶ embedding: cos(3u), sin(3u), v                         ¦ 'u = 2*pi/3'
          u ¶ embedding: cos(2u), sin(2u), sin(3u)                      ¦ 'u = 2*pi'
          u, v ¶ embedding: cos(u), sin(u), v ¶ domain: u > 0           ¦ 'u = 2*pi'
          u, v ¶ embedding: cos(u), sin(u), v ¶ domain: 0 < u < 6.28    ¦ in place of its bounds
          u, v ¶ embedding: v cos(u), v sin(u) ¶ domain: 100 < v < 101  ¦ 'u = 2*pi'
          r, θ ¶ metric: dr^2 + r^2 dθ^2 ¶ domain: r > 0                ¦ 'θ = 2*pi'
          θ, φ ¶ metric: dθ^2 + sin²θ dφ^2                              ¦ 'φ = 2*pi'
          u, v ¶ metric: diag((2 + cos v)^2, 1)                         ¦ 'v = 2*pi'
          x, y ¶ metric: eye(2) ¶ domain: -pi <= x < pi                 ¦ 'x = 2*pi'
          x ¶ metric: 1 ¶ domain: 0 <= x < 2*pi ¶ period: x = 2*pi      ¦ Remove the bounds of 'x'
          """)
  void anAngleThatCannotWrapIsNoticed(String lines, String remedy) {
    assertThat(parse(lines).warnings()).singleElement().asString().contains(remedy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u, v ¶ embedding: v cos(u), v sin(u), u",
        "u ¶ embedding: cos(u), sin(u), 1e-12*u",
        "u, v ¶ embedding: u, v, sin(u)*cos(v)",
        "u, v ¶ embedding: cos(u), sin(u), v ¶ domain: 0 < u < 3",
        "u, v ¶ embedding: cos(u), sin(u), v ¶ domain: u^2 + v^2 < 4",
        "u, v ¶ embedding: cos(u), sin(u), v ¶ domain: -inf < u < inf",
        "x, y ¶ metric: diag(2 + cos(x), 2 + sin(y))",
        "theta ¶ metric: 1/(theta*(1 - theta)) ¶ domain: 0 < theta < 1",
        "x, y, z ¶ equation: cos(x) + cos(y) + cos(z) = 0"
      })
  void whatDoesNotWrapIsLeftAlone(String lines) {
    assertThat(parse(lines).warnings()).isEmpty();
  }

  private static ManifoldDefinition parse(String lines) {
    return ManifoldDefinition.parse("coordinates: " + lines.replace('¶', '\n'));
  }

  private static Results distances(ManifoldDefinition definition, String table, String... targets) {
    return Results.of(
        new GeodesicDistanceAnalysis(RowSettings.DEFAULT, List.of(targets), BasePoint.mean()),
        definition,
        Cases.hardTable(table));
  }
}
