package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Poses as triads at their positions, and their rotations alone beside that. */
record PoseScenery(Space space) implements Scenery {
  /** More would hide the positions. */
  private static final int MOST_TRIADS = 40;

  @Override
  public List<Panel> panels(Scene scene) {
    List<Factor> factors = space.manifold().factors();
    boolean turnsFirst = Appearance.of(factors.get(0).manifold()) == Named.ROTATION;
    Factor shift = factors.get(turnsFirst ? 1 : 0);
    Factor turn = factors.get(turnsFirst ? 0 : 1);
    Space positions = space.part(shift);
    List<Layer> layers = new ArrayList<>();
    for (Layer marks : scene.without(Style.REGION).marks()) {
      Layer placed = marks.mapped(point -> positions.row(shift.point(point)));
      layers.add(
          marks.style() == Style.BALL
              ? placed.rescaled(positions.rate(shift.point(marks.points()[0])))
              : placed);
      if (marks.style() == Style.ROWS || marks.style() == Style.CENTRE) {
        layers.add(triads(marks, placed, turn));
      }
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(
        new Panel(
            scene.title(),
            "Every row's position, and the body's axes at up to %d of them.".formatted(MOST_TRIADS),
            new Panel.Plot(positions.names(), List.of(), true, null, layers, null)));
    panels.addAll(new RotationScenery(space.part(turn)).panels(scene.part("The rotations", turn)));
    return panels;
  }

  private static Layer triads(Layer poses, Layer positions, Factor turn) {
    int count = poses.points().length;
    int drawn = Math.min(count, MOST_TRIADS);
    List<double[]> origins = new ArrayList<>();
    List<double[]> axes = new ArrayList<>();
    for (int i = 0; i < drawn; i++) {
      int row = i * count / drawn;
      double[][] body = RotationScenery.bodyAxes(turn.point(poses.points()[row]));
      origins.add(positions.points()[row]);
      axes.add(Stream.of(body).flatMapToDouble(Arrays::stream).toArray());
    }
    Style style = poses.style() == Style.ROWS ? Style.TRIAD : Style.FRAME;
    return Layer.points(style, "", origins, List.of()).withValues(axes);
  }
}
