package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Three proportions in a ternary plot, whose corners are the pure parts. */
record TriangleScenery(Space space) implements PlotScenery {
  private static final double[][] CORNERS = {{0.5, Math.sqrt(0.75)}, {0, 0}, {1, 0}};

  @Override
  public List<String> axes() {
    return List.of("", "");
  }

  @Override
  public double[] position(double[] row) {
    return Vectors.combine(CORNERS, row);
  }

  @Override
  public String caption(Backdrop backdrop) {
    return "Each proportion is 1 at its own corner, and 0 on the opposite side.";
  }

  @Override
  public Backdrop backdrop(List<double[]> rows) {
    List<List<double[]>> lines = new ArrayList<>();
    List<double[]> places = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (int part = 0; part < 3; part++) {
      for (int fifths = 0; fifths < 5; fifths++) {
        double share = fifths / 5.0;
        lines.add(List.of(place(part, share, 0), place(part, share, 1 - share)));
        if (fifths > 0) {
          places.add(place(part, share, -0.06));
          texts.add(Phrases.number(share));
        }
      }
      places.add(Vectors.plus(CORNERS[part], 1, new double[] {0, part == 0 ? 0.05 : -0.1}));
      texts.add(Phrases.shortened(space.names().get(part)));
    }
    return new Backdrop(
        null,
        List.of(Layer.lines(Style.GUIDE, "", lines), Layer.points(Style.LABEL, "", places, texts)),
        true,
        Panel.Plane.BARE);
  }

  /** Where a part and the next one have these shares. */
  private double[] place(int part, double share, double next) {
    double[] row = new double[3];
    row[part] = share;
    row[(part + 1) % 3] = next;
    row[(part + 2) % 3] = 1 - share - next;
    return position(row);
  }
}
