package io.geodesica.manifold;

import io.geodesica.manifold.builtin.BuiltInManifold;
import io.geodesica.manifold.builtin.Euclidean;
import io.geodesica.manifold.builtin.Globe;
import io.geodesica.manifold.builtin.Hyperbolic;
import io.geodesica.manifold.builtin.LogEuclidean;
import io.geodesica.manifold.builtin.PlanarShapes;
import io.geodesica.manifold.builtin.Positive;
import io.geodesica.manifold.builtin.Quaternions;
import io.geodesica.manifold.builtin.RotationMatrices;
import io.geodesica.manifold.builtin.Simplex;
import io.geodesica.manifold.builtin.Spd;
import io.geodesica.manifold.builtin.Sphere;
import io.geodesica.manifold.builtin.Torus;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The kinds of built-in manifold, in the order in which a dialog lists them. */
public enum BuiltIn {
  EUCLIDEAN("Euclidean space", "n numbers", new Sizes("Dimension", 1, 3, 10_000), Euclidean::new),
  POSITIVE("Positive numbers", "one positive number", Positive::new),
  SPHERE(
      "Sphere (unit vectors)",
      "n + 1 numbers of unit length",
      new Sizes("Dimension", 1, 2, 10_000),
      Sphere::new),
  GLOBE("Globe (latitude, longitude)", "latitude and longitude in degrees", Globe::new),
  TORUS(
      "Angles in radians",
      "n angles in radians",
      new Sizes("Angles", 1, 2, 10_000),
      Torus::inRadians),
  TORUS_DEGREES(
      "Angles in degrees",
      "n angles in degrees",
      new Sizes("Angles", 1, 2, 10_000),
      Torus::inDegrees),
  QUATERNIONS("Rotations as quaternions (w, x, y, z)", "w, x, y, z", Quaternions::scalarFirst),
  QUATERNIONS_XYZW("Rotations as quaternions (x, y, z, w)", "x, y, z, w", Quaternions::scalarLast),
  ROTATION_MATRICES("Rotations as matrices", "the 9 entries by rows", RotationMatrices::new),
  SPD(
      "Positive definite matrices (affine-invariant)",
      "the upper triangle by rows, or all n * n entries",
      new Sizes("Matrix size", 1, 3, 140),
      Spd::new),
  SPD_LOG_EUCLIDEAN(
      "Positive definite matrices (log-Euclidean)",
      SPD.columns,
      new Sizes("Matrix size", 1, 3, 140),
      LogEuclidean::new),
  PLANAR_SHAPES(
      "Planar shapes (landmarks)",
      "x1, y1, ..., xn, yn at any position, size and rotation",
      new Sizes("Landmarks", 3, 8, 5_002),
      PlanarShapes::new),
  HYPERBOLIC(
      "Hyperbolic space (Poincare ball)",
      "n numbers of length below 1",
      new Sizes("Dimension", 1, 2, 10_000),
      Hyperbolic::new),
  SIMPLEX(
      "Proportions (Fisher-Rao)",
      "n + 1 positive proportions with sum 1",
      new Sizes("Dimension (one less than the proportions)", 1, 2, 10_000),
      Simplex::new);

  /**
   * The sizes that a kind comes in.
   *
   * @param meaning what the size counts, as a label
   * @param usual the size that a dialog starts with
   */
  public record Sizes(String meaning, int least, int usual, int most) {}

  /**
   * A row that holds a point.
   *
   * @param size 0 for a kind that has no sizes
   * @param cells with commas between them
   */
  public record Example(int size, String cells) {}

  /**
   * A kind in one size.
   *
   * @param size 0 for a kind that has no sizes
   */
  public record Factor(BuiltIn kind, int size) {
    BuiltInManifold manifold() {
      return kind.maker.apply(size);
    }
  }

  private final String title;
  private final String columns;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and text.
  private final @Nullable Sizes sizes;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor.
  private final IntFunction<BuiltInManifold> maker;

  BuiltIn(String title, String columns, Supplier<BuiltInManifold> maker) {
    this(title, columns, null, unused -> maker.get());
  }

  BuiltIn(String title, String columns, @Nullable Sizes sizes, IntFunction<BuiltInManifold> maker) {
    this.title = title;
    this.columns = columns;
    this.sizes = sizes;
    this.maker = maker;
  }

  /** Its name in an expression, such as {@code planar-shapes}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a list. */
  public String title() {
    return title;
  }

  /** A phrase that tells what a point's columns hold, with n for the size. */
  public String columns() {
    return columns;
  }

  /** The same phrase for one size, such as "3 numbers of unit length". */
  public String columns(int size) {
    return columns
        .replace("n + 1", Integer.toString(size + 1))
        .replace("n * n", Integer.toString(size * size))
        .replaceAll("\\b([xy]?)n\\b", "$1" + size)
        .replaceFirst("^(1 \\w+)s\\b", "$1");
  }

  /** A point of this kind, in a size that keeps it short. */
  public Example example() {
    return switch (this) {
      case EUCLIDEAN -> new Example(3, "1.5, -2, 40");
      case POSITIVE -> new Example(0, "0.25");
      case SPHERE -> new Example(2, "0, 0.6, 0.8");
      case GLOBE -> new Example(0, "55.7, 12.6");
      case TORUS -> new Example(2, "5.1, 0.9");
      case TORUS_DEGREES -> new Example(2, "-60, 135");
      case QUATERNIONS -> new Example(0, "0.8, 0, 0.6, 0");
      case QUATERNIONS_XYZW -> new Example(0, "0, 0.6, 0, 0.8");
      case ROTATION_MATRICES -> new Example(0, "0, -1, 0, 1, 0, 0, 0, 0, 1");
      case SPD, SPD_LOG_EUCLIDEAN -> new Example(3, "4, 1, 0, 3, 0.5, 2");
      case PLANAR_SHAPES -> new Example(3, "0, 0, 4, 0, 1, 3");
      case HYPERBOLIC -> new Example(2, "0.3, -0.5");
      case SIMPLEX -> new Example(2, "0.2, 0.3, 0.5");
    };
  }

  /** Empty for a kind that comes in one size. */
  public Optional<Sizes> sizes() {
    return Optional.ofNullable(sizes);
  }

  /** The expression for this kind, such as {@code spd(3)}. One without sizes ignores the number. */
  public String expression(int size) {
    return sizes == null ? word() : word() + "(" + size + ")";
  }
}
