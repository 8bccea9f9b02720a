package io.geodesica.numerics;

/**
 * Brackets a minimum along the line of an iterate's gradient, and tries the vertex of the parabola
 * through the bracket. It goes by values alone, for an objective with so many small jumps that its
 * slope between them says little of its trend.
 *
 * @param <T> the problem's iterates
 */
public final class LineSearch<T extends Iterate<T>> {
  private static final int MOST_STRIDES = 4;

  private final T start;
  private final double[] heading;
  private T best;

  private LineSearch(T start) {
    this.start = start;
    this.heading = Vectors.normalized(start.gradient());
    this.best = start;
  }

  /** The lowest iterate found in a few strides from a start that has a slope. */
  public static <T extends Iterate<T>> T minimize(T start, double stride) {
    return new LineSearch<>(start).run(stride);
  }

  private T run(double length) {
    double before = valueAt(-length);
    double middle = start.value();
    double after = valueAt(length);
    double stride = after < before ? length : -length;
    double behind = Math.max(before, after);
    double ahead = Math.min(before, after);
    int strides = 0;
    while (ahead < middle && ++strides < MOST_STRIDES) {
      behind = middle;
      middle = ahead;
      ahead = valueAt((strides + 1) * stride);
    }
    double vertex = (behind - ahead) / (2 * (behind - 2 * middle + ahead));
    if (ahead >= middle && Math.abs(vertex) > 0.1) {
      valueAt((strides + vertex) * stride);
    }
    return best;
  }

  private double valueAt(double place) {
    T there =
        start.move(Vectors.times(place, heading)).map(Iterate.Move::destination).orElse(start);
    best = there.value() < best.value() ? there : best;
    return there.value();
  }
}
