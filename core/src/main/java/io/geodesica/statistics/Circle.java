package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Angles;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All local means and medians of points on a circle. Cut anywhere, the circle is a line, and only
 * the n cuts between neighbours differ: each local mean is the plain mean for one of them. Between
 * two rows the mean distance is concave, so each local median lies on a row.
 *
 * <p>See Hotz and Huckemann, <i>Intrinsic means on the circle</i> (2015).
 */
final class Circle {
  /** A local optimum, by its arc length from the base. */
  record Optimum(double place, double value) {}

  private final double circumference;
  private final int count;

  /** Ascending, and twice round. */
  private final double[] places;

  /** The sums of w, w x and w x^2 over all places before each. */
  private final double[][] moments;

  /** The Logs' parts along a closed geodesic through their base, given by its velocity. */
  Circle(Logs logs, double[] loop) {
    circumference = Vectors.norm(loop);
    double[] weights = logs.sample().weights();
    double[] arcs = Vectors.dots(logs.vectors(), Vectors.normalized(loop));
    Arrays.setAll(arcs, row -> Angles.near(arcs[row], 0, circumference));
    int[] rows =
        IntStream.range(0, weights.length)
            .filter(row -> weights[row] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> arcs[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    count = rows.length;
    places = new double[2 * count];
    moments = new double[3][2 * count + 1];
    for (int i = 0; i < places.length; i++) {
      int row = rows[i % count];
      places[i] = arcs[row] + (i < count ? 0 : circumference);
      double term = weights[row];
      for (double[] moment : moments) {
        moment[i + 1] = moment[i] + term;
        term *= places[i];
      }
    }
  }

  /** The local medians or means, the best first. */
  List<Optimum> optima(boolean median) {
    return (median ? medians() : means())
        .stream().sorted(Comparator.comparingDouble(Optimum::value)).toList();
  }

  private List<Optimum> means() {
    List<Optimum> optima = new ArrayList<>();
    for (int cut = 0; cut < count; cut++) {
      double mean = sum(1, cut, cut + count);
      if (isMeanOfItsCut(cut, mean)) {
        optima.add(new Optimum(mean, sum(2, cut, cut + count) - mean * mean));
      }
    }
    return optima;
  }

  private List<Optimum> medians() {
    double[] values = new double[count];
    for (int i = 0, far = 0; i < count; i++) {
      while (far < i + count && places[far] - places[i] <= circumference / 2) {
        far++;
      }
      double ahead = sum(1, i, far) - places[i] * sum(0, i, far);
      double behind = (places[i] + circumference) * sum(0, far, i + count) - sum(1, far, i + count);
      values[i] = ahead + behind;
    }
    double rounding = 1e-12 * Arrays.stream(values).max().orElseThrow();
    return IntStream.range(0, count)
        .filter(i -> values[i] <= values[(i + 1) % count] + rounding)
        .filter(i -> values[i] <= values[(i + count - 1) % count] + rounding)
        .mapToObj(i -> new Optimum(places[i], values[i]))
        .toList();
  }

  /** The shorter arc between two optima. */
  double distance(Optimum one, Optimum other) {
    return Math.abs(Math.IEEEremainder(one.place - other.place, circumference));
  }

  /** Whether the point opposite the mean lies in the gap that was cut. */
  private boolean isMeanOfItsCut(int cut, double mean) {
    return Math.max(mean - places[cut], places[cut + count - 1] - mean) <= circumference / 2;
  }

  private double sum(int power, int from, int to) {
    return moments[power][to] - moments[power][from];
  }
}
