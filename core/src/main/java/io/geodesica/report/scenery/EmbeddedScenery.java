package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.List;

/** A parametrized surface: whole periods, and the data's range of a coordinate that has none. */
record EmbeddedScenery(Space space, Appearance.Embedded surface) implements PlotScenery {
  /** Data within this part of every period would be a speck on the whole surface. */
  private static final double LOCAL = 0.1;

  /** Where to look for the domain when there are no data. */
  private static final Span SEARCHED = new Span(-4, 4);

  @Override
  public List<String> axes() {
    return List.of("x", "y", "z");
  }

  @Override
  public double[] position(double[] row) {
    return surface.map().apply(row);
  }

  @Override
  public Backdrop backdrop(List<double[]> rows) {
    double[] periods = surface.periods();
    Span[] spans = rows.isEmpty() ? withoutData() : new Span[] {around(rows, 0), around(rows, 1)};
    boolean local = !rows.isEmpty();
    for (int i = 0; i < 2; i++) {
      local &= periods[i] == 0 || spans[i].length() < LOCAL * periods[i];
    }
    for (int i = 0; i < 2 && !local; i++) {
      spans[i] = periods[i] > 0 ? Span.around(0, periods[i]) : spans[i];
    }
    return new Patch(surface.map(), spans[0], spans[1]).ruled(16, 16);
  }

  private Span around(List<double[]> rows, int axis) {
    double period = surface.periods()[axis];
    double first = rows.get(0)[axis];
    Span span =
        Span.of(
            rows.stream()
                .mapToDouble(
                    row -> period > 0 ? Angles.near(row[axis], first, period) : row[axis]));
    return span.padded(span.length() > 0 ? span.length() / 5 : 0.5);
  }

  /** As far as a domain goes; an unbounded coordinate is shown nearer the origin. */
  private Span[] withoutData() {
    List<double[]> inside = new ArrayList<>();
    SEARCHED.sample(160, u -> SEARCHED.sample(160, v -> new double[] {u, v})).stream()
        .flatMap(List::stream)
        .filter(row -> Vectors.isFinite(position(row)))
        .forEach(inside::add);
    Span[] spans = {Span.of(inside, 0), Span.of(inside, 1)};
    for (int i = 0; i < 2; i++) {
      spans[i] = spans[i].equals(SEARCHED) ? new Span(-1.5, 1.5) : spans[i];
    }
    return spans;
  }
}
