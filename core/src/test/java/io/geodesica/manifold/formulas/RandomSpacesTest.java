package io.geodesica.manifold.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Distances on seeded random surfaces and metrics, against what holds in any metric space. */
class RandomSpacesTest {
  private static final double SLACK = 1e-3;

  @ParameterizedTest
  @CsvSource({
    "EQUATION, 2, 3",
    "EMBEDDING, 2, 3",
    "CONFORMAL_METRIC, 2, 3",
    "SKEWED_METRIC, 2, 3",
    "EQUATION, 3, 1",
    "CONFORMAL_METRIC, 3, 1",
    "EMBEDDING, 4, 1"
  })
  void distancesAreSymmetricAndNoPathIsShorter(RandomSpace.Kind kind, int dimension, int spaces) {
    Random random = new Random(kind.name().hashCode() + dimension);
    for (int i = 0; i < spaces; i++) {
      RandomSpace space = RandomSpace.draw(kind, dimension, random);
      Manifold manifold = space.manifold();
      double[][] points = new double[4][];
      double[][] distances = new double[points.length][points.length];
      for (int a = 0; a < points.length; a++) {
        points[a] = random.doubles(dimension, -4, 4).toArray();
        for (int b = 0; b < a; b++) {
          distances[a][b] = distance(space, manifold, points[a], points[b]);
          distances[b][a] = distance(space, manifold, points[b], points[a]);
          assertThat(distances[a][b]).isCloseTo(distances[b][a], withinPercentage(100 * SLACK));
        }
      }
      GridPaths paths = new GridPaths(space.speed(), points[0], side(dimension) / 2 + 1);
      for (int a = 1; a < points.length; a++) {
        assertThat(distances[0][a]).isLessThan((1 + SLACK) * paths.lengthTo(points[a]));
        for (double[] from : distances) {
          for (int via = 0; via < points.length; via++) {
            assertThat(from[a]).isLessThanOrEqualTo((1 + SLACK) * (from[via] + distances[via][a]));
          }
        }
      }
    }
  }

  /**
   * The miss rates in the manual. A distance is wrong if the way back or a grid's path is shorter.
   */
  @ParameterizedTest
  @CsvSource({"2, 160, 0.005, 0.001", "3, 48, 0.005, 0.001", "4, 16, 0.05, 0.05"})
  @EnabledIfSystemProperty(named = "misses", matches = "true")
  void fewOfManyDistancesAreWrong(int dimension, int spaces, double notRight, double mostWrong) {
    Random random = new Random(dimension);
    List<RandomSpace.Kind> kinds = List.of(RandomSpace.Kind.values());
    int wrong = 0;
    int failed = 0;
    int count = 0;
    double worst = 0;
    for (int i = 0; i < spaces; i++) {
      RandomSpace space = RandomSpace.draw(kinds.get(i % kinds.size()), dimension, random);
      Manifold manifold = space.manifold();
      double[] origin = random.doubles(dimension, -4, 4).toArray();
      GridPaths paths = new GridPaths(space.speed(), origin, side(dimension));
      for (int pair = 0; pair < 25; pair++, count += 2) {
        double[] goal = random.doubles(dimension, -4, 4).toArray();
        double there = distanceOrInfinity(space, manifold, origin, goal);
        double back = distanceOrInfinity(space, manifold, goal, origin);
        double least = Math.min(paths.lengthTo(goal), Math.min(there, back));
        for (double distance : new double[] {there, back}) {
          if (Double.isInfinite(distance)) {
            failed++;
          } else if (distance > (1 + SLACK) * least) {
            wrong++;
            worst = Math.max(worst, distance / least - 1);
          }
        }
      }
    }
    System.out.printf(
        "%d dimensions, %d distances: %d wrong, by at most %.2f%%, and %d failed%n",
        dimension, count, wrong, 100 * worst, failed);

    assertThat((double) wrong / count).isLessThanOrEqualTo(mostWrong);
    assertThat((double) (wrong + failed) / count).isLessThanOrEqualTo(notRight);
  }

  private static int side(int dimension) {
    return dimension == 2 ? 81 : dimension == 3 ? 33 : 13;
  }

  private static double distanceOrInfinity(
      RandomSpace space, Manifold manifold, double[] from, double[] to) {
    try {
      return distance(space, manifold, from, to);
    } catch (GeometryException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static double distance(RandomSpace space, Manifold manifold, double[] from, double[] to) {
    return Vectors.norm(manifold.at(space.lift().apply(from)).log(space.lift().apply(to)));
  }
}
