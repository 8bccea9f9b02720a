package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * How often the tests reject what is true, and the regions hold the true mean. {@code
 * -Dinference.sets=500} gives the rates in docs/method.md.
 */
class InferenceSurveyTest {
  private static final int SETS = Integer.getInteger("inference.sets", 20);
  private static final int DRAWS = 199;

  /** The covariate has an effect, and goes with the groups, which have none and differ in size. */
  @ParameterizedTest
  @MethodSource("io.geodesica.analysis.Studies#clouds")
  void testsKeepTheirLevel(Studies.Cloud cloud) {
    Random random = new Random(1);
    int[] rejected = new int[4];
    for (int set = 0; set < SETS; set++) {
      double[] sizes =
          IntStream.range(0, 30)
              .mapToDouble(row -> random.nextGaussian() + group(row) - 1)
              .toArray();
      Results plain = anova(cloud, cloud.table(30, row -> cloud.noise(random)), "g");
      TextTable grown =
          cloud.table(
              30,
              row ->
                  Vectors.plus(
                      Vectors.times(0.5, cloud.noise(random)), 0.3 * sizes[row], cloud.spread()));
      Results adjusted = anova(cloud, Studies.with(grown, "size", row -> sizes[row]), "size", "g");
      double[] p = {
        Studies.leading(plain, "anova", "p")[0],
        Studies.leading(adjusted, "anova", "p")[1],
        DoubleStream.of(plain.numbers("pairwise", "Holm p")).min().orElseThrow(),
        plain.number("spreads", "p")
      };
      Arrays.setAll(rejected, i -> rejected[i] + (p[i] <= 0.05 ? 1 : 0));
    }
    check(cloud, "rejected: groups, after a covariate, any pair, spreads", rejected, 0.05);
  }

  @ParameterizedTest
  @MethodSource("io.geodesica.analysis.Studies#clouds")
  void regionsCoverTheTrueMean(Studies.Cloud cloud) {
    check(cloud, "covered at 50 rows: radius, ellipse", covered(cloud, 50), 0.95);
  }

  /** Here the radius falls short, as its warning says. */
  @ParameterizedTest
  @MethodSource("io.geodesica.analysis.Studies#clouds")
  void theEllipseAllowsForFewRows(Studies.Cloud cloud) {
    int[] covered = covered(cloud, 10);
    print(cloud, "covered at 10 rows: radius, ellipse", covered);
    assertThat((double) covered[1] / SETS).isGreaterThan(0.95 - allowance());
  }

  private static int[] covered(Studies.Cloud cloud, int rows) {
    Random random = new Random(1);
    Manifold manifold = cloud.space().manifold();
    int[] covered = new int[2];
    for (int set = 0; set < SETS; set++) {
      Analysis analysis =
          new KarcherMeanAnalysis(
              RowSettings.DEFAULT, null, false, Optional.of(new Confidence(0.95, DRAWS, set)));
      Results results =
          Results.of(analysis, cloud.space(), cloud.table(rows, row -> cloud.noise(random)));
      TangentSpace mean =
          manifold.at(
              manifold
                  .place(results.matrix("mean", String.join("|", manifold.coordinates()))[0])
                  .point());
      double[] truth = mean.log(cloud.base().point());
      double squares = 0;
      for (String axis : List.of("Major", "Minor")) {
        double[] direction = manifold.vector(mean, results.matrix("mean", axis + " axis.*")[0]);
        squares +=
            Math.pow(
                Vectors.dot(truth, direction) / results.number("mean", axis + " semi-axis"), 2);
      }
      covered[0] += Vectors.norm(truth) <= results.number("mean", "Confidence radius") ? 1 : 0;
      covered[1] += squares <= 1 ? 1 : 0;
    }
    return covered;
  }

  private static Results anova(Studies.Cloud cloud, TextTable points, String... terms) {
    // Each data set has permutations of its own.
    Analysis analysis =
        new PermutationAnovaAnalysis(
            RowSettings.DEFAULT, List.of(terms), List.of(), null, DRAWS, points.hashCode());
    return Results.of(analysis, cloud.space(), Studies.with(points, "g", row -> "g" + group(row)));
  }

  private static int group(int row) {
    return row < 6 ? 0 : row < 16 ? 1 : 2;
  }

  private static void check(Studies.Cloud cloud, String what, int[] counts, double nominal) {
    print(cloud, what, counts);
    for (int count : counts) {
      assertThat((double) count / SETS).as(what).isCloseTo(nominal, within(allowance()));
    }
  }

  /** One point, and three standard errors of the simulation. */
  private static double allowance() {
    return 0.01 + 3 * Math.sqrt(0.05 * 0.95 / SETS);
  }

  private static void print(Studies.Cloud cloud, String what, int[] counts) {
    System.out.printf(
        "%s; of %d, %s: %s%n", cloud.space().summary(), SETS, what, Arrays.toString(counts));
  }
}
