package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.PlotScenery.Backdrop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The image in space of a rectangle of two coordinates. */
record Patch(UnaryOperator<double[]> map, Span u, Span v) {
  private static final int CELLS = 48;

  /** The surface, ruled into so many strips along each coordinate. */
  Backdrop ruled(int uStrips, int vStrips) {
    double[][] vertices =
        u.sample(CELLS, this::alongV).stream().flatMap(List::stream).toArray(double[][]::new);
    List<int[]> quads = new ArrayList<>();
    for (int i = 0; i < CELLS; i++) {
      for (int j = 0; j < CELLS; j++) {
        int first = i * (CELLS + 1) + j;
        int[] quad = {first, first + CELLS + 1, first + CELLS + 2, first + 1};
        if (Arrays.stream(quad).allMatch(corner -> Vectors.isFinite(vertices[corner]))) {
          quads.add(quad);
        }
      }
    }
    if (quads.isEmpty()) {
      return Backdrop.NONE;
    }
    List<List<double[]>> rulings = new ArrayList<>(u.sample(uStrips, this::alongV));
    rulings.addAll(v.sample(vStrips, t -> u.sample(CELLS, s -> at(s, t))));
    return new Backdrop(
        new Panel.Mesh(vertices, quads),
        List.of(Layer.lines(Layer.Style.GUIDE, "", rulings)),
        true);
  }

  private double[] at(double s, double t) {
    return map.apply(new double[] {s, t});
  }

  private List<double[]> alongV(double s) {
    return v.sample(CELLS, t -> at(s, t));
  }
}
