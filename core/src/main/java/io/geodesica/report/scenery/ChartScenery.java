package io.geodesica.report.scenery;

import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Span;
import java.util.List;

/** The coordinates as they are. Where both of two wrap, it shows the whole period of each. */
@SuppressWarnings("ArrayRecordComponent")
record ChartScenery(List<String> axes, double[] periods, double[] reference) implements Scenery {
  /** Beyond this ratio of width to height, equal scales would leave much of the plot empty. */
  private static final double MOST_ASPECT = 1.7;

  @Override
  public Backdrop backdrop(List<double[]> rows) {
    if (axes.size() > 2 || rows.isEmpty()) {
      return Backdrop.NONE;
    }
    Span x = Span.of(rows, 0);
    Span y = Span.of(rows, 1);
    boolean fillsTorus =
        periods[0] > 0
            && periods[1] > 0
            && Math.max(x.length() / periods[0], y.length() / periods[1]) > 0.5;
    if (fillsTorus) {
      x = Span.around(reference[0], periods[0]);
      y = Span.around(reference[1], periods[1]);
    }
    double aspect = Math.max(x.length() / y.length(), y.length() / x.length());
    Backdrop plane = new Backdrop(null, List.of(), aspect < MOST_ASPECT);
    double[][] edge = {
      {x.from(), y.from()},
      {x.to(), y.from()},
      {x.to(), y.to()},
      {x.from(), y.to()},
      {x.from(), y.from()}
    };
    return fillsTorus
        ? plane.with(Layer.lines(Layer.Style.GUIDE, "Opposite edges meet", List.of(List.of(edge))))
        : plane;
  }
}
