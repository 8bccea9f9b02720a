package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rigid motions as the matrices [R t] by rows, with or without the last row 0, 0, 0, 1. A point is
 * that of the product of the translation and the rotation.
 */
public final class Poses extends BuiltInFormat {
  private static final int[] TRANSLATION = {3, 7, 11};
  private static final int[] ROTATION = {0, 1, 2, 4, 5, 6, 8, 9, 10};
  private static final double[] LAST_ROW = {0, 0, 0, 1};
  private static final String NAMES = "r11 r12 r13 tx r21 r22 r23 ty r31 r32 r33 tz";

  private final Cartesian translations = new Cartesian(3);
  private final RotationMatrices rotations = new RotationMatrices();

  /** The rows of the matrix. */
  private final int height;

  public Poses() {
    this(3);
  }

  private Poses(int height) {
    super(
        height == 3
            ? Names.spellings(NAMES).get(0)
            : Names.prefixed("m", Names.entries(4, 4, 1, "")));
    this.height = height;
  }

  /** The translation changes along the fixed axes, and the rotation about the body's. */
  @Override
  public List<String> vectorCoordinates(List<String> pointCoordinates) {
    return List.of("along x", "along y", "along z", "about x", "about y", "about z");
  }

  @Override
  public Placement place(double[] row) {
    if (height == 4 && Vectors.distance(Arrays.copyOfRange(row, 12, 16), LAST_ROW) > 1e-5) {
      throw new GeometryException(
          "The matrix's last row is not 0, 0, 0, 1; give its entries by rows, not by columns");
    }
    Placement rotation = rotations.place(part(row, ROTATION));
    return new Placement(
        Vectors.joined(translations.place(part(row, TRANSLATION)).point(), rotation.point()),
        rotation.move());
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    double[] rotation = rotations.row(turning(point), reference);
    double[] row = Arrays.copyOf(Vectors.joined(new double[12], LAST_ROW), 4 * height);
    for (int i = 0; i < 3; i++) {
      System.arraycopy(rotation, 3 * i, row, 4 * i, 3);
      row[TRANSLATION[i]] = point[i];
    }
    return row;
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Vectors.joined(Arrays.copyOf(row, 3), rotations.tangent(turning(point), turning(row)));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.joined(
        Arrays.copyOf(tangent, 3), rotations.tangentRow(turning(point), turning(tangent)));
  }

  @Override
  public List<Part> factorFormats() {
    return List.of(new Part(translations, TRANSLATION), new Part(rotations, ROTATION));
  }

  @Override
  public List<List<String>> spellings() {
    List<List<String>> spellings = new ArrayList<>(Names.rectangleSpellings(height, 4));
    if (height == 3) {
      spellings.addAll(
          Names.spellings(
              NAMES,
              NAMES.replace("t", ""),
              NAMES.replace("t", "p"),
              "r11 r12 r13 t1 r21 r22 r23 t2 r31 r32 r33 t3",
              "r00 r01 r02 tx r10 r11 r12 ty r20 r21 r22 tz",
              "r00 r01 r02 t0 r10 r11 r12 t1 r20 r21 r22 t2"));
    }
    return Names.orNumbered(4 * height, spellings);
  }

  @Override
  List<BuiltInFormat> layouts() {
    return List.of(new Poses(3), new Poses(4));
  }

  /** The rotation's part of a point, a tangent or its row. */
  private static double[] turning(double[] whole) {
    return Arrays.copyOfRange(whole, 3, whole.length);
  }

  private static double[] part(double[] row, int[] columns) {
    return Arrays.stream(columns).mapToDouble(column -> row[column]).toArray();
  }
}
