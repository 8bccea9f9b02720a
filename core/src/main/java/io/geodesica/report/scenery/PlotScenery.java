package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenery with two or three straight axes. It takes points as the user's rows. */
public interface PlotScenery extends Scenery {
  Space space();

  default List<String> axes() {
    return space().names();
  }

  default double[] position(double[] row) {
    return row;
  }

  /** What to draw behind these rows or, if there are none, to show the space itself. */
  Backdrop backdrop(List<double[]> rows);

  @Override
  default boolean showsTies() {
    return true;
  }

  @Override
  default List<Panel> panels(Scene scene) {
    List<Layer> layers = new ArrayList<>();
    List<double[]> rowsInView = new ArrayList<>();
    for (Layer marks : scene.without(Style.BALL).marks()) {
      Layer rows = marks.mapped(space()::row);
      Stream.of(rows.points()).filter(Vectors::isFinite).forEach(rowsInView::add);
      Layer placed = rows.mapped(this::position);
      if (!marks.style().isPointed()) {
        layers.add(placed.withPoints(Jumps.broken(List.of(placed.points()))));
      } else {
        // Most sceneries give back the very rows.
        boolean same = Arrays.equals(placed.points(), rows.points());
        layers.add(same ? placed : placed.withValues(List.of(rows.points())));
      }
    }
    return List.of(panel(scene.title(), backdrop(rowsInView), layers));
  }

  default Panel panel(String title, Backdrop backdrop, List<Layer> marks) {
    return new Panel(
        title,
        caption(backdrop),
        new Panel.Plot(
            axes(),
            space().names(),
            backdrop.equalScales(),
            backdrop.surface(),
            Stream.concat(backdrop.guides().stream(), marks.stream()).toList(),
            backdrop.plane()));
  }

  default String caption(Backdrop backdrop) {
    return axes().size() == 3
        ? ""
        : "In the coordinates' plane, where geodesics need not look straight.";
  }

  /** The part of the space that is in view. */
  record Backdrop(
      Panel.@Nullable Mesh surface,
      List<Layer> guides,
      boolean equalScales,
      Panel.@Nullable Plane plane) {
    static final Backdrop NONE = new Backdrop(null, List.of(), false);

    Backdrop(Panel.@Nullable Mesh surface, List<Layer> guides, boolean equalScales) {
      this(surface, guides, equalScales, null);
    }
  }
}
