package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.List;

/** Three proportions, on the triangle where they add up to 1. */
record TriangleScenery(List<String> axes) implements Scenery {
  @Override
  public Backdrop backdrop(List<double[]> rows) {
    double[][] corners = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    List<List<double[]>> lines = new ArrayList<>();
    List<double[]> labels = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double[] apex = corners[i];
      double[] left = Vectors.minus(corners[(i + 1) % 3], apex);
      double[] right = Vectors.minus(corners[(i + 2) % 3], apex);
      lines.addAll(
          new Span(0.2, 1)
              .sample(4, t -> List.of(Vectors.plus(apex, t, left), Vectors.plus(apex, t, right))));
      labels.add(Vectors.plus(apex, -0.03, Vectors.plus(left, 1, right)));
    }
    return new Backdrop(
        new Panel.Mesh(corners, List.of(new int[] {0, 1, 2, 2})),
        List.of(
            Layer.lines(Layer.Style.GUIDE, "", lines),
            Layer.points(Layer.Style.LABEL, "", labels, axes)),
        true);
  }
}
