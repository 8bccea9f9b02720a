package io.geodesica.manifold.morphometrics;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Procrustes;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the configurations that are mirror images of the others.
 *
 * <p>The yardstick is the Procrustes mean M in which reflections are allowed (Dryden and Mardia
 * 2016, chapter 7). A preshape X fits M better reflected if {@code det(M X') < 0}. With the
 * singular values s of that matrix, its distance then has the cosine {@code s1 + ... + sd} if it is
 * reflected, and with the last sign changed if not. The side of the majority counts as unreflected,
 * and in a tie that of the first row.
 */
public final class Handedness {
  /** So many rows settle the mean well enough to tell its two sides. */
  private static final int SAMPLE = 100;

  private static final int SWEEPS = 5;

  /** How many times nearer a row must come by reflection, and be further out than a typical one. */
  private static final double FAR_BETTER = 2.5;

  /** Below this, a configuration is flat but for rounding, and its own mirror image. */
  private static final double FLAT = 1e-12;

  private final double[][] rows;
  private final int axes;
  private final double[][] mean;
  private final double typicalDistance;

  /** There is at least one row. Each is complete, and not all its landmarks coincide. */
  public Handedness(double[][] rows, int axes) {
    this.rows = rows;
    this.axes = axes;
    int size = Math.min(rows.length, SAMPLE);
    double[][][] sample = new double[size][][];
    Arrays.setAll(sample, i -> preshape(rows[(int) ((long) i * rows.length / size)]));
    mean = meanOf(sample);
    int first = (int) Math.signum(side(rows[0]));
    if (2 * Arrays.stream(rows).mapToInt(row -> (int) Math.signum(side(row))).sum() + first < 0) {
      mean[0] = Vectors.times(-1, mean[0]);
    }
    typicalDistance =
        Arrays.stream(sample)
            .mapToDouble(each -> distance(each, true))
            .sorted()
            .toArray()[size / 2];
  }

  /** The rows that are any nearer to the mean when reflected. */
  public IntStream betterReflected() {
    return IntStream.range(0, rows.length)
        .filter(row -> side(rows[row]) < 0)
        .filter(row -> last(Procrustes.fit(preshape(rows[row]), mean, false)) < -FLAT);
  }

  /** Those of them that the variation among the rows does not explain. */
  public IntStream farBetterReflected() {
    return betterReflected()
        .filter(
            row -> {
              double[][] preshape = preshape(rows[row]);
              return distance(preshape, false)
                  > FAR_BETTER * Math.max(distance(preshape, true), typicalDistance);
            });
  }

  private static double[][] meanOf(double[][][] sample) {
    double[][] mean = sample[0];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[][] sum = new double[mean.length][mean[0].length];
      for (double[][] each : sample) {
        sum = Matrices.plus(sum, 1, Procrustes.fit(each, mean, true).turned(each));
      }
      mean = Matrices.ofColumns(Vectors.normalized(Matrices.entries(sum)), mean.length);
    }
    return mean;
  }

  /** The determinant of M X', up to a positive factor. M is centred, so X need not be. */
  private double side(double[] row) {
    double[][] m = new double[3][3];
    m[2][2] = axes == 2 ? 1 : 0;
    for (int a = 0; a < axes; a++) {
      for (int b = 0; b < axes; b++) {
        for (int j = 0; j < mean[a].length; j++) {
          m[a][b] += mean[a][j] * (row[axes * j + b] - row[b]);
        }
      }
    }
    return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
        - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
        + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
  }

  private double distance(double[][] preshape, boolean mayReflect) {
    double cosine =
        Arrays.stream(Procrustes.fit(preshape, mean, mayReflect).spectrum().values()).sum();
    return Math.acos(Math.min(1, cosine));
  }

  private double last(Procrustes fit) {
    return fit.spectrum().values()[axes - 1];
  }

  private double[][] preshape(double[] row) {
    return Matrices.ofColumns(Vectors.normalized(Configurations.centred(row, axes)), axes);
  }
}
