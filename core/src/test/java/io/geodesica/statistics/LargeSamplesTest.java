package io.geodesica.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The short cuts that many rows or dimensions allow end at true optima. On a sphere, the distance
 * from a great subsphere is the arcsine of the part that it leaves, whose gradient is known.
 */
class LargeSamplesTest {
  private static final Work WORK = Work.of(Host.plain(2));

  @ParameterizedTest
  @CsvSource({
    "sphere(2), 30000, 0.3",
    "sphere(2), 30000, 0.6",
    "sphere(4), 45000, 0.3",
    "sphere(40), 300, 0.3",
    "sphere(40), 12000, 0.5"
  })
  void theMeanAndEachComponentAreStationary(String name, int rows, double spread) {
    Manifold sphere = ManifoldDefinition.builtIn(name).manifold();
    double[][] points = skewedCloud(sphere.dimension(), rows, spread);
    double[] weights = new double[rows];
    Arrays.fill(weights, 1.0 / rows);
    Logs logs = Centre.mean(new Sample(sphere, points, weights, points[0]), WORK).logs();
    int count = Math.min(2, sphere.dimension() - 1);
    ExactPga pga =
        ExactPga.fit(logs, LinearizedPga.axes(logs, WORK), count, Criterion.RESIDUAL, WORK);

    double[][] span = new double[count + 1][];
    span[0] = logs.base().point();
    double[] pull = new double[span[0].length];
    for (double[] point : points) {
      double[] way = Vectors.rejection(point, new double[][] {span[0]});
      Vectors.addTo(
          pull,
          Math.atan2(Vectors.norm(way), Vectors.dot(point, span[0])) / rows,
          Vectors.normalized(way));
    }
    assertThat(Vectors.norm(pull)).isLessThan(1e-8);

    for (int k = 1; k <= count; k++) {
      ExactPga.Component component = pga.components().get(k - 1);
      span[k] = logs.base().tangent(component.direction());
      double residual = 0;
      double[] gradient = new double[pull.length];
      for (double[] point : points) {
        double[] rest = Vectors.rejection(point, Arrays.copyOf(span, k + 1));
        double distance = Math.asin(Vectors.norm(rest));
        residual += distance * distance / rows;
        Vectors.addTo(
            gradient,
            -4 * distance / Math.sin(2 * distance) * Vectors.dot(point, span[k]) / rows,
            rest);
      }
      assertThat(component.converged()).isTrue();
      assertThat(component.residual())
          .isCloseTo(residual, within(1e-12))
          .isLessThan(component.linearizedResidual());
      assertThat(Vectors.norm(gradient)).isLessThan(1e-6 * spread * spread);
    }
  }

  private static double[][] skewedCloud(int dimension, int rows, double spread) {
    Random random = new Random(1);
    double[][] points = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double[] vector =
          IntStream.rangeClosed(0, dimension)
              .mapToDouble(i -> i == 0 ? 0 : spread * random.nextGaussian() / i)
              .toArray();
      vector[2] += 0.3 * vector[1] * Math.abs(vector[1]);
      points[row] = Vectors.times(Math.sin(Vectors.norm(vector)), Vectors.normalized(vector));
      points[row][0] = Math.cos(Vectors.norm(vector));
    }
    return points;
  }
}
