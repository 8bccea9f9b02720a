package io.geodesica.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * The leading eigenvectors of a positive semidefinite operator, by the block Lanczos method with
 * thick restarts (Golub and Underwood 1977; Wu and Simon 2000).
 *
 * <p>A basis V grows by the residuals {@code A y - theta y} of its leading Ritz vectors y, which
 * are the eigenvectors of {@code V' A V}. A block holds more vectors than are wanted, so that no
 * copy of a repeated eigenvalue is missed.
 */
public final class Lanczos {
  private static final int SPARE_VECTORS = 3;
  private static final int BLOCKS_HELD = 4;
  private static final int FEWEST_HELD = 120;

  /** A residual of this share of its eigenvalue has converged. */
  private static final double TOLERANCE = 1e-11;

  /** What each round's rounding may add to a residual, as a share of the greatest eigenvalue. */
  private static final double ROUNDING = 1e-15;

  private final UnaryOperator<double[][]> operator;
  private final Work work;
  private double[][] basis = {};
  private double[][] images = {};

  /** The lower triangle of V' A V. */
  private final List<double[]> projected = new ArrayList<>();

  private Lanczos(UnaryOperator<double[][]> operator, Work work) {
    this.operator = operator;
    this.work = work;
  }

  /** The most vectors that the operator is given at once. */
  public static int blockSize(int count) {
    return count + SPARE_VECTORS;
  }

  /**
   * So many eigenvectors, unless that takes more rounds than are allowed. The block's spare Ritz
   * vectors follow them, and are less exact.
   *
   * @param operator gives the image of each of some vectors
   * @param dimension at least the {@link #blockSize}
   */
  public static Optional<Spectrum> leading(
      UnaryOperator<double[][]> operator, int dimension, int count, int rounds, Work work) {
    Random random = new Random(1);
    double[][] start = new double[blockSize(count)][];
    Arrays.setAll(start, i -> random.doubles(dimension, -1, 1).toArray());
    return new Lanczos(operator, work).run(start, count, rounds);
  }

  private Optional<Spectrum> run(double[][] start, int count, int rounds) {
    int held = Math.max(FEWEST_HELD, BLOCKS_HELD * start.length);
    double[][] block = start;
    for (int round = 1; round <= rounds; round++) {
      extend(block);
      Spectrum ritz = Spectrum.of(projected.toArray(double[][]::new), work);
      double[] values = ritz.values();
      double[][] vectors = combinations(basis, ritz, start.length);
      double[][] residuals = combinations(images, ritz, start.length);
      List<double[]> open = new ArrayList<>();
      for (int i = 0; i < start.length; i++) {
        Vectors.addTo(residuals[i], -values[i], vectors[i]);
        double allowed = TOLERANCE * values[i] + ROUNDING * round * values[0];
        if (Vectors.norm(Vectors.times(1 / allowed, residuals[i])) > 1) {
          open.add(Vectors.times(1 / allowed, residuals[i]));
        } else if (open.isEmpty() && i == count - 1) {
          return Optional.of(new Spectrum(Arrays.copyOf(values, vectors.length), vectors));
        }
      }
      block = open.toArray(double[][]::new);
      if (basis.length + block.length > held) {
        restart(ritz, held / 2);
      }
    }
    return Optional.empty();
  }

  /** Adds what is new in these vectors to the basis. */
  private void extend(double[][] block) {
    int known = basis.length;
    for (double[] vector : block) {
      work.checkCancelled();
      double[] once = Vectors.rejection(vector, basis);
      // The second time removes the first time's rounding, or shows that nothing else was left.
      double[] twice = Vectors.rejection(once, basis);
      if (Vectors.norm(twice) > Vectors.norm(once) / 2) {
        basis = Arrays.copyOf(basis, basis.length + 1);
        basis[basis.length - 1] = Vectors.normalized(twice);
      }
    }
    double[][] fresh = operator.apply(Arrays.copyOfRange(basis, known, basis.length));
    images = Arrays.copyOf(images, basis.length);
    for (int i = known; i < basis.length; i++) {
      work.checkCancelled();
      images[i] = fresh[i - known];
      projected.add(Vectors.dots(Arrays.copyOf(basis, i + 1), images[i]));
    }
  }

  private void restart(Spectrum ritz, int kept) {
    basis = combinations(basis, ritz, kept);
    images = combinations(images, ritz, kept);
    projected.clear();
    for (int i = 0; i < kept; i++) {
      projected.add(Vectors.times(ritz.values()[i], Vectors.axis(i + 1, i)));
    }
  }

  private double[][] combinations(double[][] rows, Spectrum ritz, int count) {
    double[][] sums = new double[count][];
    work.forEach(count, i -> sums[i] = Vectors.combine(rows, ritz.vectors()[i]));
    return sums;
  }
}
