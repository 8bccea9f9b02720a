package io.geodesica.report.view;

import io.geodesica.analysis.Findings;
import io.geodesica.statistics.Projector.Projection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Finds the rows that a sample of a long table must not miss. */
final class Outliers {
  /** So many rows are kept at each end of each trait. */
  private static final int EACH_END = 40;

  private static final int MOST_TRAITS = 6;

  private record Ranked(double value, int row) {}

  private Outliers() {}

  /** The rows at either end of any trait, ascending. */
  static int[] of(Findings findings, int[] rows) {
    IntFunction<double[]> traits = traits(findings);
    int count = Math.min(MOST_TRAITS, traits.apply(rows[0]).length);
    List<PriorityQueue<Ranked>> ends =
        Stream.generate(() -> new PriorityQueue<>(Comparator.comparingDouble(Ranked::value)))
            .limit(2L * count)
            .toList();
    double[] bars = new double[ends.size()];
    Arrays.fill(bars, Double.NEGATIVE_INFINITY);
    for (int row : rows) {
      double[] values = traits.apply(row);
      for (int end = 0; end < bars.length; end++) {
        double value = end % 2 == 0 ? values[end / 2] : -values[end / 2];
        if (value > bars[end]) {
          bars[end] = admit(ends.get(end), new Ranked(value, row));
        }
      }
    }
    return ends.stream()
        .flatMap(PriorityQueue::stream)
        .mapToInt(Ranked::row)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Gives the value that the next row has to beat. */
  private static double admit(PriorityQueue<Ranked> greatest, Ranked row) {
    greatest.add(row);
    if (greatest.size() <= EACH_END) {
      return Double.NEGATIVE_INFINITY;
    }
    greatest.remove();
    return greatest.element().value();
  }

  /** The figures by which a page plots or colours a row. */
  private static IntFunction<double[]> traits(Findings findings) {
    if (findings instanceof Findings.Centres found) {
      return row -> new double[] {found.distance().applyAsDouble(row)};
    }
    if (findings instanceof Findings.Classes found) {
      return row -> new double[] {found.nearest().apply(row).distance()};
    }
    if (findings instanceof Findings.Comparison found) {
      return row -> new double[] {found.logs().distance(found.index().applyAsInt(row))};
    }
    if (findings instanceof Findings.Pga found) {
      return row -> traits(found.projection().apply(row));
    }
    if (findings instanceof Findings.Scored found) {
      return row -> traits(found.projection().apply(row));
    }
    if (findings instanceof Findings.Trends found) {
      return traits(found.trends().get(0));
    }
    if (findings instanceof Findings.Trend found) {
      return row ->
          new double[] {found.distance().applyAsDouble(row), found.value().applyAsDouble(row)};
    }
    if (findings instanceof Findings.Curvature found) {
      return row ->
          new double[] {found.sectional().apply(row).orElse(found.range().apply(row).scalar())};
    }
    if (findings instanceof Findings.Conjugates found) {
      return row -> new double[] {found.bound().applyAsDouble(row)};
    }
    return findings.cloud()::point;
  }

  private static double[] traits(Projection projection) {
    int scores = Math.min(projection.scores().length, Components.MOST_MODES);
    double[] traits = Arrays.copyOf(projection.scores(), scores + 1);
    traits[scores] = projection.squaredDistance();
    return traits;
  }
}
