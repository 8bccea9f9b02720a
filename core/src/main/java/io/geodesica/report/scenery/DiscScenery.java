package io.geodesica.report.scenery;

import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Span;
import java.util.List;

/** The Poincaré disc, with its edge. */
record DiscScenery(Space space) implements PlotScenery {
  @Override
  public Backdrop backdrop(List<double[]> rows) {
    List<double[]> edge =
        new Span(0, 2 * Math.PI).sample(120, t -> new double[] {Math.cos(t), Math.sin(t)});
    return new Backdrop(
        null, List.of(Layer.lines(Layer.Style.GUIDE, "Infinity", List.of(edge))), true);
  }
}
