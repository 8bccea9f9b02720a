package io.geodesica.report.scenery;

import io.geodesica.manifold.geometry.Factor;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a view wants drawn in a space.
 *
 * @param marks from the bottom up, at points of the manifold
 * @param allPoints those of every usable row, shown or not
 */
public record Scene(String title, List<Layer> marks, Supplier<Stream<double[]>> allPoints) {
  Scene without(Style... styles) {
    List<Style> unwanted = List.of(styles);
    return new Scene(
        title,
        marks.stream().filter(layer -> !unwanted.contains(layer.style())).toList(),
        allPoints);
  }

  /** The scene in one factor. An ellipse's image there is no confidence region; a ball's is. */
  Scene part(String partTitle, Factor factor) {
    return new Scene(
        partTitle,
        without(Style.REGION, Style.PROJECTION).marks.stream()
            .map(layer -> layer.mapped(factor::point))
            .toList(),
        () -> allPoints.get().map(factor::point));
  }

  boolean has(Style style) {
    return marks.stream().anyMatch(layer -> layer.style() == style);
  }
}
