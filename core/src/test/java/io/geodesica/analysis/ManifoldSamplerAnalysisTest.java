package io.geodesica.analysis;

import static io.geodesica.Spaces.SPHERE;
import static io.geodesica.analysis.Toolkit.DISC;
import static io.geodesica.analysis.Toolkit.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManifoldSamplerAnalysisTest {
  private static final BasePoint POLE = BasePoint.at(0, 0, 1);

  /** The limits are four standard errors of 4,000 draws. */
  @Test
  void theLogsAreGaussianWithTheGivenSpread() {
    double[][] points = sample(SPHERE, POLE, 4000, 1, 0.5, 0.1).matrix("points", "[xyz]");
    double[] sums = new double[6];
    for (double[] p : points) {
      assertThat(Vectors.norm(p)).isCloseTo(1, within(1e-12));
      double stretch = Math.acos(p[2]) / Math.hypot(p[0], p[1]);
      double u = stretch * p[0] / 0.5;
      double v = stretch * p[1] / 0.1;
      Vectors.addTo(sums, 1.0 / 4000, new double[] {u, v, u * v, u * u, v * v, Math.pow(u, 4)});
    }

    assertThat(Arrays.copyOf(sums, 3)).containsOnly(new double[] {0}, within(0.064));
    assertThat(Arrays.copyOfRange(sums, 3, 5)).containsOnly(new double[] {1}, within(0.09));
    assertThat(sums[5]).isCloseTo(3, within(0.62));
  }

  @Test
  void theAxesFollowTheColumnsAndSkipANormalOne() {
    Results results = sample(SPHERE, BasePoint.at(1, 0, 0), 5, 1, 1.0, 0.0);

    assertThat(results.numbers("points", "z")).containsOnly(new double[] {0}, within(1e-12));
    assertThat(results.numbers("points", "y")).doesNotHaveDuplicates();
  }

  @Test
  void theSpreadIsMeasuredInTheMetric() {
    ManifoldDefinition stretched =
        ManifoldDefinition.parse("coordinates: x, y\nmetric: 1, 0\nmetric: 0, 10000");
    Results results = sample(stretched, BasePoint.at(0, 0), 1, 42, 1.0);

    // The first two Gaussians of java.util.Random for this seed.
    assertThat(results.matrix("points", "[xy]")[0])
        .containsExactly(new double[] {1.1419053154730547, 0.009194079489827879}, within(1e-12));
  }

  @Test
  void theSeedAloneDecides() {
    List<List<Object>> five = sample(SPHERE, POLE, 5, 7, 1.0).cells("points");

    assertThat(sample(SPHERE, POLE, 90, 7, 1.0, 1.0).cells("points").subList(0, 5)).isEqualTo(five);
    assertThat(sample(SPHERE, POLE, 5, 8, 1.0).cells("points")).doesNotContainAnyElementsOf(five);
  }

  @Test
  void theBasePointMayComeFromATable() {
    Results results = sample(SPHERE, BasePoint.in(row("z,y,x", 0, 0, 1)), 1, 1, 0.0);

    assertThat(results.cells("points").get(0)).containsExactly(1.0, 0.0, 0.0, "OK");
  }

  @Test
  void aDrawOutsideTheDomainIsNamedAndNotReplaced() {
    Results results = sample(DISC, BasePoint.at(0, 0), 50, 1, 1.0);

    assertThat(results.column("points", "Status"))
        .hasSize(50)
        .containsOnly("OK", "The geodesic leaves the domain");
    assertThat(results.warnings()).singleElement().asString().startsWith("Left out");
  }

  @Test
  void refusesWhatItCannotSample() {
    assertThatThrownBy(() -> sample(SPHERE, POLE, 1, 1, 1.0, 1.0, 1.0))
        .hasMessageContaining("3 numbers, and the manifold's dimension is 2");
    assertThatThrownBy(() -> sample(SPHERE, POLE, 1, 1, -1.0)).hasMessageContaining("0 or more");
    assertThatThrownBy(() -> sample(SPHERE, BasePoint.mean(), 1, 1, 1.0))
        .hasMessageContaining("no base point");
    assertThatThrownBy(() -> sample(SPHERE, BasePoint.at(0, 0, 2), 1, 1, 1.0))
        .hasMessageContaining("off the manifold");
    assertThatThrownBy(() -> sample(SPHERE, POLE, 3, 1, 1e300))
        .hasMessageContaining("Use a smaller spread");
  }

  private static Results sample(
      ManifoldDefinition definition, BasePoint base, int rows, long seed, Double... spread) {
    Analysis sampler = new ManifoldSamplerAnalysis(base, List.of(spread), rows, seed);
    return Results.of(sampler, definition, Table.empty());
  }
}
