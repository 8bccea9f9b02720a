package io.geodesica.manifold;

import io.geodesica.BadInputException;
import io.geodesica.manifold.Parameter.Count;
import io.geodesica.manifold.format.AngleUnit;
import io.geodesica.manifold.format.Attitudes;
import io.geodesica.manifold.format.Axes;
import io.geodesica.manifold.format.Bases;
import io.geodesica.manifold.format.Cartesian;
import io.geodesica.manifold.format.CholeskyFactors;
import io.geodesica.manifold.format.Correlations;
import io.geodesica.manifold.format.EulerAngles;
import io.geodesica.manifold.format.Globe;
import io.geodesica.manifold.format.GramFactors;
import io.geodesica.manifold.format.Landmarks;
import io.geodesica.manifold.format.LogEuclidean;
import io.geodesica.manifold.format.PoincareBall;
import io.geodesica.manifold.format.Poses;
import io.geodesica.manifold.format.Positive;
import io.geodesica.manifold.format.Proportions;
import io.geodesica.manifold.format.Quaternions;
import io.geodesica.manifold.format.RotationMatrices;
import io.geodesica.manifold.format.RotationVectors;
import io.geodesica.manifold.format.TorusAngles;
import io.geodesica.manifold.format.UnitVectors;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.product.Product;
import io.geodesica.manifold.quotient.RotationQuotient;
import io.geodesica.manifold.symmetric.ComplexProjective;
import io.geodesica.manifold.symmetric.Euclidean;
import io.geodesica.manifold.symmetric.Flat;
import io.geodesica.manifold.symmetric.Grassmann;
import io.geodesica.manifold.symmetric.Hyperbolic;
import io.geodesica.manifold.symmetric.Orthant;
import io.geodesica.manifold.symmetric.Spd;
import io.geodesica.manifold.symmetric.Sphere;
import io.geodesica.manifold.symmetric.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The registry of built-in manifolds, each of which pairs a geometry with a format. The parser, the
 * dialog and the manual's table take their lists from here. New kinds go at the end.
 */
public enum BuiltIn {
  EUCLIDEAN(
      "Euclidean space",
      "n numbers",
      new Example(3, "1.5, -2, 40"),
      Recipe.of(dimension(3), n -> new Manifold(new Euclidean(n), new Cartesian(n)))),
  POSITIVE(
      "Positive numbers",
      "one positive number",
      new Example(0, "0.25"),
      Recipe.of(() -> new Manifold(new Flat(1, Positive::requireInRange), new Positive()))),
  SPHERE(
      "Sphere (unit vectors)",
      "n + 1 numbers of unit length",
      new Example(2, "0, 0.6, 0.8"),
      Recipe.of(dimension(2), n -> new Manifold(Sphere.unit(n), new UnitVectors(n)))),
  GLOBE(
      "Globe (latitude, longitude)",
      "latitude and longitude in degrees",
      new Example(0, "55.7, 12.6"),
      Recipe.of(() -> new Manifold(Sphere.unit(2), new Globe()))),
  TORUS(
      "Angles in radians",
      "n angles in radians",
      new Example(2, "5.1, 0.9"),
      Recipe.of(angles(), n -> new Manifold(new Torus(n), new TorusAngles(n, AngleUnit.RADIANS)))),
  TORUS_DEGREES(
      "Angles in degrees",
      "n angles in degrees",
      new Example(2, "-60, 135"),
      Recipe.of(angles(), n -> new Manifold(new Torus(n), new TorusAngles(n, AngleUnit.DEGREES)))),
  QUATERNIONS(
      "Rotations as quaternions (w, x, y, z)",
      "w, x, y, z",
      new Example(0, "0.8, 0, 0.6, 0"),
      Recipe.of(() -> new Manifold(Sphere.rotations(), Quaternions.scalarFirst()))),
  QUATERNIONS_XYZW(
      "Rotations as quaternions (x, y, z, w)",
      "x, y, z, w",
      new Example(0, "0, 0.6, 0, 0.8"),
      Recipe.of(() -> new Manifold(Sphere.rotations(), Quaternions.scalarLast()))),
  ROTATION_MATRICES(
      "Rotations as matrices",
      "the 9 entries by rows",
      new Example(0, "0, -1, 0, 1, 0, 0, 0, 0, 1"),
      Recipe.of(() -> new Manifold(Sphere.rotations(), new RotationMatrices()))),
  SPD(
      "Positive definite matrices (affine-invariant)",
      "the upper triangle by rows, or all n * n entries",
      new Example(3, "4, 1, 0, 3, 0.5, 2"),
      Recipe.of(order(1), n -> new Manifold(new Spd(n), new CholeskyFactors(n)))),
  SPD_LOG_EUCLIDEAN(
      "Positive definite matrices (log-Euclidean)",
      SPD.columns,
      SPD.example,
      Recipe.of(
          order(1),
          n ->
              new Manifold(
                  new Flat(n * (n + 1) / 2, LogEuclidean::requireInRange), new LogEuclidean(n)))),
  PLANAR_SHAPES(
      "Planar shapes (landmarks)",
      "x1, y1, ..., xn, yn at any position, size and rotation",
      new Example(3, "0, 0, 4, 0, 1, 3"),
      Recipe.of(
          landmarks(5_002),
          n -> new Manifold(new ComplexProjective(n - 2), Landmarks.ofShapes(n, 2)))),
  HYPERBOLIC(
      "Hyperbolic space (Poincare ball)",
      "n numbers of length below 1",
      new Example(2, "0.3, -0.5"),
      Recipe.of(dimension(2), n -> new Manifold(new Hyperbolic(n), new PoincareBall(n)))),
  SIMPLEX(
      "Proportions (Fisher-Rao)",
      "n + 1 proportions with sum 1",
      new Example(2, "0.2, 0.3, 0.5"),
      Recipe.of(
          new Count("n", "Dimension (one less than the proportions)", 1, 2, 10_000),
          n -> new Manifold(new Orthant(n), new Proportions(n)))),
  SHAPES_3D(
      "Shapes in 3-D (landmarks)",
      "x1, y1, z1, ..., xn, yn, zn at any position, size and rotation",
      new Example(4, "0, 0, 0, 4, 0, 0, 1, 3, 0, 1, 1, 2"),
      Recipe.of(
          landmarks(3_335),
          n -> new Manifold(RotationQuotient.shapes(n, 3), Landmarks.ofShapes(n, 3)))),
  PLANAR_SIZE_AND_SHAPES(
      "Planar size and shape (landmarks)",
      "x1, y1, ..., xn, yn at any position and rotation",
      PLANAR_SHAPES.example,
      Recipe.of(
          landmarks(5_001),
          n ->
              new Manifold(RotationQuotient.sizeAndShapes(n, 2), Landmarks.ofSizeAndShapes(n, 2)))),
  SIZE_AND_SHAPES_3D(
      "Size and shape in 3-D (landmarks)",
      "x1, y1, z1, ..., xn, yn, zn at any position and rotation",
      SHAPES_3D.example,
      Recipe.of(
          landmarks(3_335),
          n ->
              new Manifold(RotationQuotient.sizeAndShapes(n, 3), Landmarks.ofSizeAndShapes(n, 3)))),
  AXES(
      "Axes (unit vectors of either sign)",
      "n + 1 numbers of unit length; v and -v are one point",
      SPHERE.example,
      Recipe.of(dimension(2), n -> new Manifold(Sphere.projective(n), new Axes(n)))),
  AXES_DEGREES(
      "Axes (trend and plunge, or strike and dip)",
      "trend and plunge of a line, or strike or dip direction and dip of a plane, in degrees",
      new Example(0, "215, 30"),
      Recipe.of(() -> new Manifold(Sphere.projective(2), new Attitudes()))),
  EULER_ANGLES(
      "Rotations as Euler angles in radians",
      "3 angles in radians, in the order of the sequence",
      new Example(0, "1.2, -0.3, 0.5"),
      Recipe.of(
          sequence(),
          axes -> new Manifold(Sphere.rotations(), new EulerAngles(axes, AngleUnit.RADIANS)))),
  EULER_DEGREES(
      "Rotations as Euler angles in degrees",
      "3 angles in degrees, in the order of the sequence",
      new Example(0, "70, -15, 30"),
      Recipe.of(
          sequence(),
          axes -> new Manifold(Sphere.rotations(), new EulerAngles(axes, AngleUnit.DEGREES)))),
  ROTATION_VECTORS(
      "Rotations as vectors (axis times angle)",
      "the axis times the angle in radians",
      new Example(0, "0, 1.2, -0.5"),
      Recipe.of(() -> new Manifold(Sphere.rotations(), new RotationVectors()))),
  POSES(
      "Poses (rigid motions as matrices)",
      "a 3 by 4 or 4 by 4 matrix by rows",
      new Example(0, "0, -1, 0, 2.5, 1, 0, 0, -4, 0, 0, 1, 0.5"),
      Recipe.of(
          () ->
              new Manifold(
                  new Product(List.of(new Euclidean(3), Sphere.rotations())), new Poses()))),
  SPD_BURES_WASSERSTEIN(
      "Positive definite matrices (Bures-Wasserstein)",
      SPD.columns,
      SPD.example,
      Recipe.of(
          order(1, 140),
          n -> new Manifold(RotationQuotient.buresWasserstein(n), new GramFactors(n)))),
  CORRELATIONS(
      "Correlation matrices (off-log)",
      "the entries above the diagonal by rows, or with the diagonal, or all n * n entries",
      new Example(3, "0.5, -0.2, 0.1"),
      Recipe.of(
          order(2),
          n ->
              new Manifold(
                  new Flat(n * (n - 1) / 2, Correlations::requireInRange), new Correlations(n)))),
  GRASSMANN(
      "Subspaces (Grassmann manifold)",
      "a matrix of n rows and p independent columns, by rows",
      new Example(3, "1, 0, 0, 2, 1, 1"),
      Recipe.of(
          new Count("n", "Length of the spanning vectors", 2, 4, 5_002),
          new Count("p", "Number of spanning vectors", 1, 2, 140),
          BuiltIn::subspaces));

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
  public record Factor(BuiltIn kind, int size) {}

  private final String title;
  private final String columns;

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and text.
  private final Example example;

  @SuppressWarnings("ImmutableEnumChecker") // Records of numbers and text, and a constructor.
  private final Recipe recipe;

  BuiltIn(String title, String columns, Example example, Recipe recipe) {
    this.title = title;
    this.columns = columns;
    this.example = example;
    this.recipe = recipe;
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
        .replaceAll("\\b([xyz]?)n\\b", "$1" + size)
        .replaceFirst("^(1 \\w+)s\\b", "$1");
  }

  /** A point of this kind, in a size that keeps it short, and with the usual values otherwise. */
  public Example example() {
    return example;
  }

  /** What stands in its brackets, in order. */
  public List<Parameter> parameters() {
    return recipe.parameters();
  }

  /** The first parameter, if that is a size. */
  public Optional<Sizes> sizes() {
    return !parameters().isEmpty() && parameters().get(0) instanceof Count n
        ? Optional.of(new Sizes(n.meaning(), n.least(), n.usual(), n.most()))
        : Optional.empty();
  }

  /**
   * The expression for this kind, such as {@code spd(3)}. One without sizes ignores the number, and
   * other parameters have their usual values.
   */
  public String expression(int size) {
    List<String> values = new ArrayList<>(parameters().stream().map(Parameter::usualText).toList());
    if (sizes().isPresent()) {
      values.set(0, Integer.toString(size));
    }
    return expression(values);
  }

  /** The expression with a value for each parameter, such as {@code grassmann(6, 2)}. */
  public String expression(List<String> values) {
    return values.isEmpty() ? word() : word() + "(" + String.join(", ", values) + ")";
  }

  Manifold manifold(List<String> values) {
    return recipe.maker().apply(values);
  }

  private static Manifold subspaces(int n, int p) {
    if (p >= n) {
      throw new BadInputException(
          "grassmann(n, p) holds the subspaces of p dimensions in n. Make p less than n, as in grassmann(6, 2).");
    }
    return new Manifold(new Grassmann(n, p), new Bases(n, p));
  }

  private static Parameter.Choice sequence() {
    return new Parameter.Choice("sequence", "Sequence of axes", EulerAngles.SEQUENCES, "ZYX");
  }

  private static Count dimension(int usual) {
    return new Count("n", "Dimension", 1, usual, 10_000);
  }

  private static Count angles() {
    return new Count("n", "Angles", 1, 2, 10_000);
  }

  private static Count order(int least) {
    return order(least, 512);
  }

  private static Count order(int least, int most) {
    return new Count("n", "Matrix size", least, 3, most);
  }

  private static Count landmarks(int most) {
    return new Count("n", "Landmarks", 3, 8, most);
  }
}
