package io.geodesica.manifold.format;

import io.geodesica.manifold.geometry.Suspicion;
import io.geodesica.manifold.morphometrics.Handedness;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the slips that are usual in tables of landmarks: mirror images, and marks for missing. */
final class LandmarkSlips {
  private static final MissingMarks ORIGIN = MissingMarks.of(0);

  private LandmarkSlips() {}

  static List<Suspicion> in(double[][] rows, int axes) {
    // Of two rows, either could be the odd one.
    if (rows.length < 3) {
      return List.of();
    }
    String remedy =
        "If it is one, empty its cells to leave the row out, or let Landmark Alignment estimate it (align --estimate-missing%s).";
    return List.of(
        new Suspicion(
            new Handedness(rows, axes).farBetterReflected().toArray(),
            "The landmarks would fit the others far better reflected",
            "If these are mirror images, let Landmark Alignment reflect them (align --reflect)."),
        new Suspicion(
            IntStream.range(0, rows.length).filter(row -> hasMinusOne(rows[row], axes)).toArray(),
            "A landmark at -1 on all axes looks like a code for missing",
            remedy.formatted("")),
        new Suspicion(
            strayingToOrigin(rows, axes),
            "A landmark at 0 on all axes looks like a code for missing",
            remedy.formatted(" --missing 0")));
  }

  private static boolean hasMinusOne(double[] row, int axes) {
    return has(row, -1) && MissingMarks.USUAL.in(row, axes).anyMatch(j -> row[axes * j] == -1);
  }

  /**
   * Pose trackers write zeros for a point that they did not find. The origin is then a corner of
   * the image, so no coordinate is negative, and few rows have that landmark there.
   */
  private static int[] strayingToOrigin(double[][] rows, int axes) {
    int[] withZero = IntStream.range(0, rows.length).filter(row -> has(rows[row], 0)).toArray();
    int[] counts = new int[rows[0].length / axes];
    IntStream.of(withZero).flatMap(row -> ORIGIN.in(rows[row], axes)).forEach(j -> counts[j]++);
    return IntStream.of(withZero)
        .filter(row -> ORIGIN.in(rows[row], axes).anyMatch(j -> 2 * counts[j] < rows.length))
        .filter(row -> Arrays.stream(ORIGIN.erase(rows[row], axes)).noneMatch(value -> value <= 0))
        .toArray();
  }

  /** A plain loop, as it runs on every row of every table. */
  private static boolean has(double[] row, double wanted) {
    for (double value : row) {
      if (value == wanted) {
        return true;
      }
    }
    return false;
  }
}
