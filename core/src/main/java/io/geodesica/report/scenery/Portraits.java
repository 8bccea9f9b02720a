package io.geodesica.report.scenery;

import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.Appearance.Named;
import io.geodesica.manifold.format.Landmarks;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A way to draw points that are pictures themselves: shapes, matrices and rotations. */
@SuppressWarnings("ArrayRecordComponent")
public interface Portraits {
  /**
   * A point with its name.
   *
   * @param group whose centre it is, if any
   */
  record Sitter(String label, double[] point, Layer.@Nullable Group group) {
    public Sitter(String label, double[] point) {
      this(label, point, null);
    }
  }

  /**
   * A principal geodesic.
   *
   * @param spread the standard deviation of its scores
   */
  record Mode(String name, double[] direction, double spread) {
    /** The point so many standard deviations along it, or the base if it does not get there. */
    Sitter at(TangentSpace base, int deviations) {
      String label =
          "%s %s%s SD".formatted(name, deviations > 0 ? "+" : "", Phrases.number(deviations));
      try {
        return new Sitter(label, base.exp(Vectors.times(deviations * spread, direction)));
      } catch (GeometryException e) {
        return new Sitter(label + ": out of reach", base.point());
      }
    }
  }

  static Optional<Portraits> of(Appearance appearance, Space space) {
    if (!(appearance instanceof Named named)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (named) {
          case OUTLINE -> new ShapePortraits(space, (Landmarks) space.manifold().format());
          case MATRIX -> new MatrixPortraits(space);
          case ELLIPSE, ELLIPSOID, ROTATION -> new Glyphs(space, named);
          default -> null;
        });
  }

  /**
   * The rows that are shown around their centres, in one picture.
   *
   * @param middle the point to which all are turned
   */
  default Optional<Panel> crowd(List<double[]> rows, double[] middle, List<Sitter> centres) {
    return Optional.empty();
  }

  /**
   * Centres side by side.
   *
   * @param members some rows of the centre with this index
   */
  Optional<Panel> centres(String title, List<Sitter> centres, IntFunction<List<double[]>> members);

  Panel modes(Sitter middle, TangentSpace base, List<Mode> modes);

  /** Five points at even steps along a geodesic through a base. */
  Panel course(String title, Sitter base, List<Sitter> steps);

  /** The picture that follows the pointer in a plot of scores. */
  default Optional<Panel> probe(TangentSpace base, List<Mode> modes) {
    return Optional.empty();
  }
}
