package io.geodesica.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Cases;
import io.geodesica.Host;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each objective's gradient, against central differences of its value. */
@ParameterizedClass
@ValueSource(strings = {"torus-chart", "normal-distributions", "m4"})
class GradientsTest {
  private static final double STEP = 1e-4;

  private final Random random = new Random(3);
  private final Work work = Work.of(Host.plain(1));
  private final Logs logs;
  private final int dimension;

  GradientsTest(String name) {
    Cases.Case data = Cases.read(name);
    Manifold manifold = data.definition().manifold();
    double[][] points = Arrays.copyOf(data.points().numbers(), 8);
    double[] weights = {0.05, 0.2, 0.1, 0.15, 0.1, 0.1, 0.25, 0.05};
    logs = Centre.mean(new Sample(manifold, points, weights, points[0]), work).logs();
    dimension = manifold.dimension();
  }

  @Test
  void ofRegression() {
    Timing timing = Timing.given(random.doubles(8, -1, 1).toArray());
    check(
        new GeodesicProblem(logs, timing, Effort.FINE, work).at(logs.base(), vector(dimension)),
        vector(2 * dimension));
  }

  @Test
  void ofAFreeGeodesic() {
    GeodesicProblem problem = new GeodesicProblem(logs, Timing.projected(logs), Effort.FINE, work);
    check(problem.at(logs.base(), vector(dimension)), vector(2 * dimension));
  }

  @Test
  void ofTheLastDirectionUnderEitherCriterion() {
    Spectrum axes = LinearizedPga.axes(logs, work);
    double[][] earlier = Arrays.copyOf(axes.vectors(), dimension - 2);
    for (Criterion criterion : Criterion.values()) {
      NextDirection problem = new NextDirection(logs, axes, earlier, criterion);
      double[] direction = Vectors.normalized(Vectors.rejection(vector(dimension), earlier));
      check(
          new DirectionIterate(problem, direction, Effort.FINE, new BitSet(), work),
          Vectors.rejection(vector(dimension), problem.with(direction)));
    }
  }

  private double[] vector(int size) {
    return Vectors.times(0.5, Vectors.normalized(random.doubles(size, -1, 1).toArray()));
  }

  private static <T extends Iterate<T>> void check(T at, double[] change) {
    double ahead = at.move(Vectors.times(STEP, change)).orElseThrow().destination().value();
    double behind = at.move(Vectors.times(-STEP, change)).orElseThrow().destination().value();
    double slope = Vectors.dot(at.gradient(), change);
    assertThat(Math.abs(slope)).isGreaterThan(1e-4);
    assertThat(slope).isCloseTo((ahead - behind) / (2 * STEP), within(1e-6));
  }
}
