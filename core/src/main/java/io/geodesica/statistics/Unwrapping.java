package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Angles;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A linear function of several predictors that arcs on a circle follow, though they wind.
 *
 * <p>Rows with like predictors differ by less than half a turn, so their differences give the
 * covariates' slopes. Pairs that lie ever further apart refine these, as in multi-baseline phase
 * unwrapping. Each indicator's offset is then the mean direction of its rows' residuals.
 */
final class Unwrapping {
  private static final int SUBSAMPLE = 512;

  private static final int SWEEPS = 30;
  private static final double RIDGE = 1e-9;

  private record Pair(int one, int other, double gap) {}

  private final Sample sample;
  private final double[] arcs;
  private final double turn;
  private final double[] fitted;

  /** For each row, its predictors that have more than two values, and those that have two. */
  private final double[][] covariates;

  private final double[][] indicators;

  private Unwrapping(Logs logs, double turn, List<double[]> predictors) {
    this.turn = turn;
    sample = logs.sample();
    arcs = Arrays.stream(logs.vectors()).mapToDouble(log -> log[0]).toArray();
    fitted = new double[arcs.length];
    covariates = byRow(predictors.stream().filter(each -> !isIndicator(each)).toList());
    indicators = byRow(predictors.stream().filter(Unwrapping::isIndicator).toList());
  }

  /**
   * Some such functions' values for each row, as arcs from the base. The predictors have mean 0.
   */
  static List<double[]> fits(
      Logs logs, double circumference, List<double[]> predictors, Work work) {
    Unwrapping unwrapping = new Unwrapping(logs, circumference, predictors);
    List<Pair> pairs = unwrapping.pairs();
    // A few first pairs follow fast data, and many follow noisy data.
    return IntStream.of(8, 32, 128, 1024)
        .mapToObj(first -> unwrapping.fit(pairs, first, work))
        .toList();
  }

  private double[] fit(List<Pair> pairs, int first, Work work) {
    Arrays.fill(fitted, 0);
    for (int count = Math.min(first, pairs.size()); count < 2 * pairs.size(); count *= 2) {
      work.checkCancelled();
      refineSlopes(pairs.subList(0, Math.min(count, pairs.size())));
    }
    fitOffsets(work);
    return fitted.clone();
  }

  /** Pairs of rows that differ in their covariates alone, the nearest first. */
  private List<Pair> pairs() {
    int[] rows =
        sample.size() > SUBSAMPLE
            ? IntStream.of(sample.representatives(SUBSAMPLE)).distinct().toArray()
            : sample.weightyRows();
    List<Pair> pairs = new ArrayList<>();
    for (int one : rows) {
      for (int other : rows) {
        double gap = Vectors.distance(covariates[one], covariates[other]);
        if (one < other && gap > 0 && Arrays.equals(indicators[one], indicators[other])) {
          pairs.add(new Pair(one, other, gap));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::gap));
    return pairs;
  }

  /** Least squares on the differences of the residuals, each taken the short way round. */
  private void refineSlopes(List<Pair> pairs) {
    int size = covariates[0].length;
    double[][] normal = new double[size][size];
    double[] pull = new double[size];
    for (Pair pair : pairs) {
      double[] step = Vectors.minus(covariates[pair.other], covariates[pair.one]);
      Vectors.addTo(pull, Angles.near(residual(pair.other) - residual(pair.one), 0, turn), step);
      for (int j = 0; j < size; j++) {
        Vectors.addTo(normal[j], step[j], step);
      }
    }
    Cholesky.of(normal, RIDGE)
        .ifPresent(
            factor -> Vectors.addTo(fitted, 1, Vectors.dots(covariates, factor.solve(pull))));
  }

  /** Coordinate ascent on the mean cosine of the residuals, from the rows of the first levels. */
  private void fitOffsets(Work work) {
    shift(
        row -> true,
        direction(row -> DoubleStream.of(indicators[row]).allMatch(value -> value < 0)));
    double[] offsets = new double[indicators[0].length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int j = 0; j < offsets.length; j++) {
        work.checkCancelled();
        int column = j;
        IntPredicate indicated = row -> indicators[row][column] > 0;
        double offset = Angles.near(offsets[j] + direction(indicated), 0, turn);
        shift(indicated, offset - offsets[j]);
        offsets[j] = offset;
      }
      shift(row -> true, direction(row -> true));
    }
  }

  /** The mean direction of some rows' residuals, as an arc. */
  private double direction(IntPredicate counts) {
    double radius = turn / (2 * Math.PI);
    double sines = 0;
    double cosines = 0;
    for (int row = 0; row < arcs.length; row++) {
      if (counts.test(row)) {
        sines += sample.weights()[row] * Math.sin(residual(row) / radius);
        cosines += sample.weights()[row] * Math.cos(residual(row) / radius);
      }
    }
    return radius * Math.atan2(sines, cosines);
  }

  private void shift(IntPredicate moves, double arc) {
    IntStream.range(0, arcs.length).filter(moves).forEach(row -> fitted[row] += arc);
  }

  private double residual(int row) {
    return arcs[row] - fitted[row];
  }

  private double[][] byRow(List<double[]> columns) {
    double[][] rows = new double[arcs.length][];
    Arrays.setAll(rows, row -> columns.stream().mapToDouble(column -> column[row]).toArray());
    return rows;
  }

  private static boolean isIndicator(double[] predictor) {
    return DoubleStream.of(predictor).distinct().limit(3).count() == 2;
  }
}
