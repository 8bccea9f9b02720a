package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.report.page.Panel;
import java.util.List;
import java.util.Optional;

/** A way to draw a space, in which each row is a mark. */
public interface Scenery {
  /** Empty for a space that has no such picture, and no factor that has. */
  static Optional<Scenery> of(Appearance appearance, Space space) {
    if (appearance instanceof Appearance.Level level) {
      return Optional.of(new LevelScenery(space, level.function()));
    }
    if (appearance instanceof Appearance.Embedded embedded) {
      return Optional.of(new EmbeddedScenery(space, embedded));
    }
    if (appearance instanceof Appearance.Coordinates chart) {
      int columns = space.names().size();
      Optional<Scenery> plain =
          columns == 2 || columns == 3
              ? Optional.of(new ChartScenery(space, chart.periods()))
              : Optional.empty();
      return columns == 2 ? plain : FactorScenery.of(space).or(() -> plain);
    }
    return Optional.ofNullable(
        switch ((Named) appearance) {
          case GLOBE, SPHERE, AXES, ATTITUDES -> new SphereScenery(space, (Named) appearance);
          case CIRCLE -> new RoseScenery(space);
          case ROTATION -> new RotationScenery(space);
          case POSE -> new PoseScenery(space);
          case TRIANGLE -> new TriangleScenery(space);
          case DISC -> new DiscScenery(space);
          case OUTLINE, ELLIPSE, ELLIPSOID, MATRIX -> null;
        });
  }

  List<Panel> panels(Scene scene);

  /** Whether a line from each row to a geodesic would tell anything here. */
  default boolean showsTies() {
    return false;
  }
}
