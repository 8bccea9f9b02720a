package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands and figures of docs/studies.md, against the references that its end lists. */
class WorkedStudiesTest {
  private static final Path PAGE = Manual.ROOT.resolve("docs/studies.md");

  @TempDir private static Path folder;

  @BeforeAll
  static void runTheCommandsWithoutAWarning() throws IOException {
    for (String command : Manual.commands(PAGE)) {
      Run run = Manual.run(command, folder);
      run.assertSuccess();
      assertThat(run.errors()).as(command).doesNotContain("Warning");
    }
  }

  @Test
  void skullsHaveTheSizeAndVarianceOfRShapes() throws IOException {
    double[] sizes = numbers("aligned/points", "Centroid size");
    double[] distances = numbers("aligned/points", "Distance");

    assertStated("size is %.1f", Arrays.stream(sizes).sum() / 19, 296.4239598, 1e-7);
    assertStated(
        "of %.5f", Arrays.stream(distances).map(d -> d * d).sum() / 19, 0.01450813716, 1e-10);
  }

  @Test
  void theFirstModeRunsFromWolfToRedPanda() throws IOException {
    assertStated("explains %.1f%%", 100 * first("modes/components", "Share"), 24.618962, 1e-5);
    assertStated("only %.2f°", first("modes/components", "Angle (deg)"), 0.344572, 1e-4);

    double[] scores = numbers("modes/scores", "PG1");
    List<String> taxa = column("modes/scores", "ID");
    double sign = Math.signum(scores[taxa.indexOf("Ail_ful")]);
    assertThat(
            IntStream.range(0, scores.length)
                .boxed()
                .sorted((a, b) -> Double.compare(sign * scores[a], sign * scores[b]))
                .map(taxa::get))
        .startsWith("Can_lup", "Vul_vul")
        .endsWith("Ail_ful");
  }

  @Test
  void shapeFollowsSizeAndFamily() throws IOException {
    double[] shares = numbers("anova/anova", "R squared");
    double[] f = numbers("anova/anova", "F");

    assertStated("explains %.1f%%", 100 * first("allometry/fit", "R squared"), 13.6017, 1e-4);
    assertStated("size | %.3f |", shares[0], 0.13541239, 1e-8);
    assertStated("Family | %.3f |", shares[1], 0.10288762, 1e-8);
    assertStated("0.135 | %.2f |", f[0], 2.8444247, 1e-7);
    assertStated("0.103 | %.2f |", f[1], 2.1612208, 1e-7);
    // Three standard errors of the difference between two sets of random permutations.
    assertStated("2.84 | %.3f |", numbers("anova/anova", "p")[0], 0.0024, 0.0026);
    assertStated("2.16 | %.3f |", numbers("anova/anova", "p")[1], 0.0248, 0.0081);
  }

  @Test
  void asManyVowelsAreRightAsInPyRiemann() throws IOException {
    List<String> header = List.of(Files.readAllLines(file("labels/points")).get(0).split(",", -1));

    assertThat(first("train/covariances", "Shrinkage")).isCloseTo(0.0503378417, within(1e-10));
    assertThat(column("train/covariances", "speaker")).hasSize(270);
    assertThat(column("labels/points", "speaker")).hasSize(370);
    assertStated("%.0f of the 370", rightVowels("labels/points"), 313, 0);
    assertThat(text())
        .contains(
            "'$%d == $%d'".formatted(header.indexOf("speaker") + 1, header.indexOf("Nearest") + 1));
  }

  @Test
  void fewerAreRightByTheLogEuclideanDistance() throws IOException {
    Manual.commands(PAGE).stream()
        .filter(command -> command.contains("spd(12)"))
        .map(command -> command.replace("spd(", "spd-log-euclidean("))
        .map(command -> command.replaceAll("results/(speakers|labels)", "results/flat-$1"))
        .forEach(command -> Manual.run(command, folder).assertSuccess());

    assertStated("%.0f are", rightVowels("flat-labels/points"), 309, 0);
  }

  @Test
  void theCameraHasTheMeanAndSharesOfGeomstats() throws IOException {
    double[] position = row("pose/mean", "tx", "ty", "tz");
    double[] orientation = quaternion("pose/mean");
    double[] shares = numbers("motion/components", "Share");

    assertStated("(%.3f,", position[0], 1.25016843, 1e-8);
    assertStated(" %.3f,", position[1], 0.61170247, 1e-8);
    assertStated(" %.3f)", position[2], 1.54910737, 1e-8);
    assertStated("(%.3f,", orientation[0], 0.66346225, 1e-8);
    assertStated(" %.3f,", orientation[1], 0.63482183, 1e-8);
    assertStated(" %.3f,", orientation[2], -0.27752187, 1e-8);
    assertStated(" %.3f)", orientation[3], -0.28249019, 1e-8);
    assertStated("explain %.1f%%", 100 * shares[0], 47.778528, 1e-6);
    assertStated(", %.1f%%", 100 * shares[1], 24.332639, 1e-6);
    assertStated("and %.1f%%", 100 * shares[2], 19.653139, 1e-6);
  }

  @Test
  void theRegionOfThirtyOrientationsHoldsTheMeanOfAll() throws IOException {
    double[] all = quaternion("pose/mean");
    double[] thirty = quaternion("orientation/mean");
    double apart = 2 * Math.acos(IntStream.range(0, 4).mapToDouble(i -> all[i] * thirty[i]).sum());
    double spread = Math.sqrt(first("orientation/mean", "Frechet variance"));

    assertStated("by %.1f°", Math.toDegrees(spread), 7.73731, 1e-5);
    assertStated("%.1f° away", Math.toDegrees(apart), 0.36099, 1e-5);
    // The percentile of 1,000 resamples has a standard error of about 2.5%.
    assertThat(first("orientation/mean", "Confidence radius"))
        .isCloseTo(0.0420, withinPercentage(7.5))
        .isGreaterThan(apart);
  }

  /** The result is the reference value, and the page prints that value in these words. */
  private static void assertStated(String words, double result, double reference, double tolerance)
      throws IOException {
    assertThat(result).as(words).isCloseTo(reference, within(tolerance));
    assertThat(text()).contains(String.format(Locale.ROOT, words, reference));
  }

  private static String text() throws IOException {
    return Files.readString(PAGE).replaceAll("\\s+", " ");
  }

  private static double rightVowels(String table) throws IOException {
    List<String> truth = column(table, "speaker");
    List<String> nearest = column(table, "Nearest");
    return (double)
        IntStream.range(0, truth.size()).filter(i -> truth.get(i).equals(nearest.get(i))).count();
  }

  private static double[] quaternion(String table) throws IOException {
    return row(table, "qx", "qy", "qz", "qw");
  }

  private static double[] row(String table, String... names) throws IOException {
    double[] row = new double[names.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = first(table, names[i]);
    }
    return row;
  }

  private static double first(String table, String name) throws IOException {
    return Run.first(file(table), name);
  }

  private static double[] numbers(String table, String name) throws IOException {
    return column(table, name).stream()
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String> column(String table, String name) throws IOException {
    return Run.column(file(table), name);
  }

  private static Path file(String table) {
    return folder.resolve("results").resolve(table + ".csv");
  }
}
