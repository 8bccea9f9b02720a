package io.geodesica.manifold;

import io.geodesica.manifold.geometry.Manifold;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** What a manifold's rows stand for in a picture. Internal: not for other programs. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Appearance {
  static Appearance of(ManifoldDefinition definition) {
    return Appearances.of(definition);
  }

  /** That of a built-in manifold, or of a factor of one. */
  static Appearance of(Manifold manifold) {
    return Appearances.of(manifold);
  }

  /**
   * Nothing but their coordinates.
   *
   * @param periods 0 for a coordinate that is not known to wrap
   */
  record Coordinates(double[] periods) implements Appearance {}

  /** The points in space at which a function is 0. It is NaN outside the domain. */
  record Level(ToDoubleFunction<double[]> function) implements Appearance {}

  /** Two coordinates, which a map takes to a point in space, or to NaN outside the domain. */
  record Embedded(UnaryOperator<double[]> map, double[] periods) implements Appearance {}

  /** Those that need no formula. */
  enum Named implements Appearance {
    /** Unit vectors in space. */
    SPHERE,
    /** Latitude and longitude in degrees. */
    GLOBE,
    /** Three proportions. */
    TRIANGLE,
    /** Coordinates in the unit disc. */
    DISC,
    /** Landmarks in the plane or in space, one after another. */
    OUTLINE,
    /** Positive 2 by 2 matrices. */
    ELLIPSE,
    /** Positive 3 by 3 matrices. */
    ELLIPSOID,
    /** Larger positive matrices, and correlations. */
    MATRIX,
    /** Unit vectors in space, of either sign. */
    AXES,
    /** Such axes by two angles, in the frame north, east and down. */
    ATTITUDES,
    /** One angle, or a direction or axis in the plane. */
    CIRCLE,
    ROTATION,
    /** A position in space and a rotation, in either order. */
    POSE
  }
}
