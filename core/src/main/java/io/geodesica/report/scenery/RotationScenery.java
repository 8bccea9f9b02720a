package io.geodesica.report.scenery;

import io.geodesica.manifold.format.RotationMatrices;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import java.util.ArrayList;
import java.util.List;

/** Rotations by where they take the body's three axes, on the sphere of the fixed directions. */
record RotationScenery(Space space) implements Scenery {
  private static final RotationMatrices MATRICES = new RotationMatrices();

  /** The body's axes in the fixed frame, which are the columns of the rotation's matrix. */
  static double[][] bodyAxes(double[] quaternion) {
    double[] r = MATRICES.row(quaternion, quaternion);
    return new double[][] {{r[0], r[3], r[6]}, {r[1], r[4], r[7]}, {r[2], r[5], r[8]}};
  }

  @Override
  public List<Panel> panels(Scene scene) {
    List<Layer> layers = new ArrayList<>();
    for (Layer marks : scene.without(Style.REGION).marks()) {
      // A rotation by an angle moves no axis further, and its quaternion half as far.
      Layer sized =
          marks.style() == Style.BALL ? marks.rescaled(2 * space.rate(marks.points()[0])) : marks;
      // The first axis has the readouts for all three.
      layers.add(space.placed(sized, q -> bodyAxes(q)[0]).ofAxis(0));
      layers.add(sized.mapped(q -> bodyAxes(q)[1]).ofAxis(1));
      layers.add(sized.mapped(q -> bodyAxes(q)[2]).ofAxis(2));
    }
    return List.of(
        new Panel(
            scene.title(),
            "Each row is three marks: the tips of the body's x, y and z axes, in the fixed frame.",
            new Panel.Sphere(Panel.Frame.BODY, false, false, false, space.names(), layers)));
  }
}
