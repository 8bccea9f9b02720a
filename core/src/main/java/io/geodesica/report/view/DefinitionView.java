package io.geodesica.report.view;

import com.google.gson.JsonPrimitive;
import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.scenery.PlotScenery;
import io.geodesica.report.scenery.PlotScenery.Backdrop;
import io.geodesica.report.scenery.Scene;
import io.geodesica.report.scenery.Scenery;
import io.geodesica.report.scenery.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The page of a manifold itself. */
public final class DefinitionView {
  private static final int MOST_NAMES = 40;

  private DefinitionView() {}

  public static Page page(ManifoldDefinition definition) {
    List<Panel> panels = new ArrayList<>(List.of(lines(definition)));
    picture(definition).ifPresent(panels::add);
    List<String> understood = definition.understood();
    if (!understood.isEmpty()) {
      panels.add(grid("As it was understood", understood.stream()));
    }
    List<String> names = definition.coordinates();
    String note =
        "Dimension %s. A point is %s, in this order: %s."
            .formatted(
                definition.dimension(), Phrases.count(names.size(), "column"), listed(names));
    return new Page("Manifold", List.of(note), definition.warnings(), panels);
  }

  static Panel lines(ManifoldDefinition definition) {
    // The first line is the format's version.
    return grid("Definition", definition.text().lines().skip(1));
  }

  private static Panel grid(String title, Stream<String> lines) {
    List<List<JsonPrimitive>> cells =
        lines.map(line -> Stream.of(line.split(": ", 2)).map(JsonPrimitive::new).toList()).toList();
    return new Panel(title, "", new Panel.Grid(List.of("Key", "Value"), cells));
  }

  static String listed(List<String> names) {
    return names.size() <= MOST_NAMES
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES / 2))
            + ", …, "
            + names.get(names.size() - 1);
  }

  private static Optional<Panel> picture(ManifoldDefinition definition) {
    Appearance appearance = Appearance.of(definition);
    Manifold manifold = definition.manifold();
    List<String> names = manifold.coordinates();
    Space space = new Space(manifold, names, new double[names.size()]);
    Scenery scenery = Scenery.of(appearance, space).orElse(null);
    if (appearance == Named.GLOBE || appearance == Named.SPHERE) {
      Scene empty = new Scene("The surface", List.of(), Stream::empty);
      return Objects.requireNonNull(scenery).panels(empty).stream().findFirst();
    }
    if (!(scenery instanceof PlotScenery plot) || appearance instanceof Appearance.Coordinates) {
      return Optional.empty();
    }
    Backdrop backdrop =
        plot.backdrop(appearance instanceof Appearance.Level ? somePoints(manifold) : List.of());
    return backdrop.guides().isEmpty()
        ? Optional.empty()
        : Optional.of(plot.panel("The surface", backdrop, List.of()));
  }

  /** The points of a surface that are nearest to some around the origin, which tell its scale. */
  private static List<double[]> somePoints(Manifold manifold) {
    List<double[]> points = new ArrayList<>();
    for (double[] direction : Directions.spread(3, 40)) {
      try {
        points.add(manifold.place(Vectors.times(1.5, direction)).point());
        points.add(manifold.place(Vectors.times(0.1, direction)).point());
      } catch (GeometryException e) {
        // Others will do.
      }
    }
    return points;
  }
}
