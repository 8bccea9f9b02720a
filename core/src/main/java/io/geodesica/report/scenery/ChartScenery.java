package io.geodesica.report.scenery;

import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import java.util.List;

/** The coordinates as they are. Where both of two wrap, it shows the whole period of each. */
@SuppressWarnings("ArrayRecordComponent")
record ChartScenery(Space space, double[] periods) implements PlotScenery {
  /** Beyond this ratio of width to height, equal scales would leave much of the plot empty. */
  private static final double MOST_ASPECT = 1.7;

  @Override
  public Backdrop backdrop(List<double[]> rows) {
    if (periods.length > 2 || rows.isEmpty()) {
      return Backdrop.NONE;
    }
    if (periods[0] > 0 && periods[1] > 0) {
      return square();
    }
    double aspect = Span.of(rows, 0).length() / Span.of(rows, 1).length();
    return new Backdrop(null, List.of(), Math.max(aspect, 1 / aspect) < MOST_ASPECT);
  }

  @Override
  public String caption(Backdrop backdrop) {
    return backdrop.plane() == Panel.Plane.SQUARE
        ? "A whole turn of each angle. What leaves by one edge comes back by the opposite one."
        : PlotScenery.super.caption(backdrop);
  }

  private Backdrop square() {
    Span x = Span.around(space.reference()[0], periods[0]);
    Span y = Span.around(space.reference()[1], periods[1]);
    double[][] edge = {
      {x.from(), y.from()},
      {x.to(), y.from()},
      {x.to(), y.to()},
      {x.from(), y.to()},
      {x.from(), y.from()}
    };
    Layer guide = Layer.lines(Layer.Style.GUIDE, "", List.of(List.of(edge)));
    return new Backdrop(null, List.of(guide), false, Panel.Plane.SQUARE);
  }
}
