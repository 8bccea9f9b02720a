package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance.Named;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import java.util.List;
import java.util.stream.Stream;

/** Places, directions and axes as unit vectors, which the page projects. */
record SphereScenery(Space space, Named kind) implements Scenery {
  /** Rows within this angle of their middle get the finer coastlines. */
  private static final double REGION = Math.toRadians(35);

  @Override
  public boolean showsTies() {
    return true;
  }

  @Override
  public List<Panel> panels(Scene scene) {
    List<Layer> layers =
        (scene.has(Style.REGION) ? scene.without(Style.BALL) : scene)
            .marks().stream().map(this::placed).toList();
    Panel.Sphere sphere =
        new Panel.Sphere(
            frame(),
            kind == Named.AXES || kind == Named.ATTITUDES,
            kind == Named.ATTITUDES && space.manifold().coordinates().contains("dip"),
            isRegional(layers),
            space.names(),
            layers);
    return List.of(new Panel(scene.title(), "", sphere));
  }

  private Layer placed(Layer marks) {
    Layer placed = space.placed(marks, point -> point);
    return marks.style() == Style.BALL ? placed.rescaled(space.rate(marks.points()[0])) : placed;
  }

  /** Only the columns' names tell a field's conventions. */
  private Panel.Frame frame() {
    if (kind == Named.ATTITUDES) {
      return space.says(1, "elevation") ? Panel.Frame.UP : Panel.Frame.DOWN;
    }
    if (kind != Named.GLOBE) {
      boolean north = space.says(0, "north", "n") && space.says(1, "east", "e");
      return north && space.says(2, "down", "d") ? Panel.Frame.DOWN : Panel.Frame.SPACE;
    }
    if (space.says(0, "inc", "incl", "inclination", "plunge", "dip", "i")) {
      return Panel.Frame.DOWN;
    }
    if (space.says(1, "azimuth", "azim", "az")) {
      return Panel.Frame.UP;
    }
    return space.says(1, "ra", "ascension", "rightascension") ? Panel.Frame.SKY : Panel.Frame.EARTH;
  }

  private static boolean isRegional(List<Layer> layers) {
    List<double[]> points =
        layers.stream()
            .filter(layer -> layer.style() == Style.ROWS)
            .flatMap(layer -> Stream.of(layer.points()))
            .toList();
    double[] sum = new double[3];
    points.forEach(point -> Vectors.addTo(sum, 1, point));
    double least = Math.cos(REGION) * Vectors.norm(sum);
    return !points.isEmpty() && points.stream().allMatch(point -> Vectors.dot(point, sum) > least);
  }
}
