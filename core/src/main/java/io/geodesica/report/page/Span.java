package io.geodesica.report.page;

import io.geodesica.numerics.Vectors;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A closed interval. */
public record Span(double from, double to) {
  /** The least one that holds the finite values, or 0 alone if there are none. */
  public static Span of(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0 ? new Span(0, 0) : new Span(range.getMin(), range.getMax());
  }

  public static Span of(List<double[]> points, int axis) {
    return of(points.stream().filter(Vectors::isFinite).mapToDouble(point -> point[axis]));
  }

  public static Span around(double middle, double length) {
    return new Span(middle - length / 2, middle + length / 2);
  }

  public double length() {
    return to - from;
  }

  public double at(double fraction) {
    return from + fraction * length();
  }

  public double middle() {
    return at(0.5);
  }

  public Span padded(double margin) {
    return new Span(from - margin, to + margin);
  }

  /** The function's values at the ends of so many equal steps. */
  public <T> List<T> sample(int steps, DoubleFunction<T> function) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> function.apply(at((double) i / steps)))
        .toList();
  }

  /** The least of 1, 2, 5, 10 and so on, in any decade, of which so many cover this span. */
  public double roundStep(int steps) {
    double least = length() / steps;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(m -> m * decade)
        .filter(s -> s >= least)
        .min()
        .orElse(10 * decade);
  }

  /** This span, widened to multiples of a step. */
  public Span snapped(double step) {
    return new Span(step * Math.floor(from / step), step * Math.ceil(to / step));
  }
}
