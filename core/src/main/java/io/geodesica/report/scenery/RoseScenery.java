package io.geodesica.report.scenery;

import io.geodesica.manifold.format.Axes;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import java.util.List;

/** One angle, as a rose of all rows. A position is that angle in degrees, from 0 to 360. */
record RoseScenery(Space space) implements Scenery {
  /** Keeps a whole number of degrees, which has been in radians, in the sector that it begins. */
  private static final double ROUNDING = 1e-9;

  @Override
  public List<Panel> panels(Scene scene) {
    boolean axial = space.manifold().format() instanceof Axes;
    boolean inDegrees =
        space.manifold().conventions().orElseThrow().degrees().get(0) != Degrees.NONE;
    boolean bearings =
        space.says(
            0, "bearing", "azimuth", "heading", "direction", "dir", "trend", "strike", "wind");
    boolean clockwise =
        space.names().size() == 1
            && (bearings || (inDegrees && !space.says(0, "phase", "phi", "psi", "theta")));
    List<Layer> layers = scene.without(Style.REGION).marks().stream().map(this::placed).toList();
    double[] angles = scene.allPoints().get().mapToDouble(RoseScenery::degrees).toArray();
    return List.of(
        new Panel(
            scene.title(),
            "A petal's area is in proportion to its number of rows."
                + (axial ? " Each axis counts at both of its ends." : ""),
            new Panel.Rose(
                space.names(),
                clockwise,
                clockwise && bearings,
                !inDegrees && space.names().size() == 1,
                axial,
                counts(angles, axial),
                layers)));
  }

  private Layer placed(Layer marks) {
    Layer placed = space.placed(marks, point -> new double[] {degrees(point)});
    return marks.style() == Style.BALL ? placed.rescaled(space.rate(marks.points()[0])) : placed;
  }

  private static int[] counts(double[] angles, boolean axial) {
    int[] counts = new int[angles.length < 60 ? 18 : angles.length < 300 ? 24 : 36];
    for (double angle : angles) {
      int sector = (int) (angle * counts.length / 360 + ROUNDING);
      counts[sector % counts.length]++;
      if (axial) {
        counts[(sector + counts.length / 2) % counts.length]++;
      }
    }
    return counts;
  }

  /** A point is an angle or a unit vector. */
  private static double degrees(double[] point) {
    double angle = Math.toDegrees(point.length == 1 ? point[0] : Math.atan2(point[1], point[0]));
    return angle - 360 * Math.floor(angle / 360);
  }
}
