package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to draw a space in two or three dimensions. It takes points as the user's rows. */
public interface Scenery {
  static Optional<Scenery> of(Appearance appearance, List<String> names, double[] reference) {

    if (appearance instanceof Appearance.Level level) {
      return Optional.of(new LevelScenery(names, level.function()));
    }
    if (appearance instanceof Appearance.Embedded embedded) {
      return Optional.of(new EmbeddedScenery(embedded));
    }
    if (appearance instanceof Appearance.Coordinates chart
        && (names.size() == 2 || names.size() == 3)) {
      return Optional.of(new ChartScenery(names, chart.periods(), reference));
    }
    if (!(appearance instanceof Named named)) {
      return Optional.empty();
    }
    return switch (named) {
      case GLOBE -> Optional.of(new SphereScenery(List.of("", "", ""), true));
      case SPHERE -> Optional.of(new SphereScenery(names, false));
      case TRIANGLE -> Optional.of(new TriangleScenery(names));
      case DISC -> Optional.of(new DiscScenery(names));
      case OUTLINE, ELLIPSE, ELLIPSOID -> Optional.empty();
    };
  }

  /** Empty names where axes would mean nothing to the user. */
  List<String> axes();

  default double[] position(double[] row) {
    return row;
  }

  /** What to draw behind these rows or, if there are none, to show the space itself. */
  Backdrop backdrop(List<double[]> rows);

  /** The part of the space that is in view. */
  record Backdrop(Panel.@Nullable Mesh surface, List<Layer> guides, boolean equalScales) {
    static final Backdrop NONE = new Backdrop(null, List.of(), false);

    Backdrop with(Layer guide) {
      return new Backdrop(
          surface, Stream.concat(guides.stream(), Stream.of(guide)).toList(), equalScales);
    }
  }
}
