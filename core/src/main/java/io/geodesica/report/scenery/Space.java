package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.columns.ColumnNames;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A manifold, or one of its factors, as a table holds it.
 *
 * @param names those of its columns
 * @param reference a row that stands for the conventions of those columns
 */
@SuppressWarnings("ArrayRecordComponent")
public record Space(Manifold manifold, List<String> names, double[] reference) {
  Space part(Factor factor) {
    return new Space(
        factor.manifold(),
        IntStream.of(factor.columns()).mapToObj(names::get).toList(),
        factor.row(reference));
  }

  double[] row(double[] point) {
    return manifold.row(point, reference);
  }

  /** Marks at the positions of their points, with their rows for the tooltip. */
  Layer placed(Layer marks, UnaryOperator<double[]> position) {
    Layer placed = marks.mapped(position);
    return marks.style().isPointed()
        ? placed.withValues(List.of(marks.mapped(this::row).points()))
        : placed;
  }

  /** By how much a point's entries change along a unit of length, which a scale alters. */
  double rate(double[] point) {
    return Vectors.norm(manifold.at(point).tangent(Vectors.axis(manifold.dimension(), 0)));
  }

  /** Whether its lengths are angles, which they are not once it is scaled. */
  public boolean isInRadians(Appearance appearance, double[] point) {
    if (!(appearance instanceof Appearance.Named named)) {
      return false;
    }
    return switch (named) {
      case SPHERE, GLOBE, AXES, ATTITUDES, CIRCLE -> Math.abs(rate(point) - 1) < 1e-9;
      case ROTATION -> Math.abs(rate(point) - 0.5) < 1e-9;
      default -> false;
    };
  }

  /** Whether a column's name has one of these words. */
  boolean says(int column, String... words) {
    return !Collections.disjoint(ColumnNames.words(names.get(column)), List.of(words));
  }
}
