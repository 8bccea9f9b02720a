package io.geodesica.manifold.format;

import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.manifold.algebra.Doubles.requireModerate;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Configuration;
import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Procrustes;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.columns.LandmarkNames;
import io.geodesica.manifold.columns.NamedLandmarks;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.geometry.Suspicion;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Landmarks at any position and rotation, one after another. A point is the {@link Configuration}
 * of their Helmert contrasts (Dryden and Mardia 2016, chapter 2). It keeps the row's rotation and
 * size, so that tangents can be written as motions of that row's landmarks.
 */
public final class Landmarks extends BuiltInFormat {
  private static final int JUDGED_ROWS = 20;

  private final int landmarks;
  private final int axes;

  /** Whether size is taken away too, which leaves a preshape. */
  private final boolean unitSize;

  private Landmarks(int landmarks, int axes, boolean unitSize) {
    super(LandmarkNames.numbered(landmarks, axes));
    this.landmarks = landmarks;
    this.axes = axes;
    this.unitSize = unitSize;
  }

  public static Landmarks ofShapes(int landmarks, int axes) {
    return new Landmarks(landmarks, axes, true);
  }

  public static Landmarks ofSizeAndShapes(int landmarks, int axes) {
    return new Landmarks(landmarks, axes, false);
  }

  /** The number of landmarks. */
  public int count() {
    return landmarks;
  }

  public int axes() {
    return axes;
  }

  public boolean isUnitSize() {
    return unitSize;
  }

  @Override
  public Placement place(double[] row) {
    double[] contrasts = contrasts(requireModerate(row));
    double size = norm(contrasts);
    double rounding = EPSILON * norm(row);
    if (!(rounding < 1e-3 * size && size > 1e-100)) {
      throw new GeometryException("All landmarks coincide, so there is no shape");
    }
    double width = width(contrasts);
    if (width < 1e-3 * size && (width < 1e-7 * size || Rounding.hides(width, norm(row), row))) {
      throw new GeometryException(
          "All landmarks lie on one line, which is a singular shape in space");
    }
    double unit = unitSize ? size : 1;
    return new Placement(
        new Configuration(Vectors.times(1 / unit, contrasts), unit, rounding / unit).point(), 0);
  }

  /** A configuration with the rows' average position, size and rotation. */
  @Override
  public double[] reference(double[][] rows) {
    double[] average = new double[axes * landmarks];
    double size = 0;
    for (double[] row : rows) {
      Vectors.addTo(average, 1.0 / rows.length, row);
      size += norm(contrasts(row)) / rows.length;
    }
    double[] pose = contrasts(average);
    // Rows that are turned every way have no average rotation.
    boolean tells = width(pose) > 1e-6 * size;
    double[] chosen = tells ? pose : contrasts(rows[0]);
    return around(average, Vectors.times(size / norm(chosen), chosen));
  }

  /** The landmarks with the reference's centroid, turned to fit it best. A shape takes its size. */
  @Override
  public double[] row(double[] point, double[] reference) {
    return around(reference, fitted(point, Configuration.of(point).entries(), reference));
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Vectors.times(1 / Configuration.of(point).size(), contrasts(row));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return centred(Vectors.times(Configuration.of(point).size(), tangent));
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent, double[] reference) {
    return centred(fitted(point, tangent, reference));
  }

  @Override
  public List<List<String>> spellings() {
    return LandmarkNames.spellings(landmarks, axes);
  }

  @Override
  public boolean isContradictedBy(List<String> columns) {
    return LandmarkNames.contradict(columns, axes);
  }

  @Override
  public Optional<List<String>> pair(List<String> columns) {
    return NamedLandmarks.among(columns)
        .filter(named -> named.axes() == axes && named.count() == landmarks)
        .map(NamedLandmarks::columns);
  }

  @Override
  public List<Suspicion> suspicions(double[][] rows) {
    return LandmarkSlips.in(rows, axes);
  }

  /**
   * Where names do not tell the number of axes, the rows may: the wrong one scrambles their
   * rotations.
   */
  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    int other = 5 - axes;
    if (rows.length < 3
        || columns.size() % other != 0
        || columns.size() < 3 * other
        || areTelling(columns)) {
      return List.of();
    }
    Landmarks reading = new Landmarks(columns.size() / other, other, unitSize);
    return reading.scatter(rows) < 0.1 * scatter(rows)
        ? List.of(
            "The columns were read as landmarks of %s coordinates, but the rows are far more alike as %s landmarks of %s. If they are those, use %s(%s)."
                .formatted(axes, reading.landmarks, other, reading.kind(), reading.landmarks))
        : List.of();
  }

  private String kind() {
    String kind = unitSize ? "shapes" : "size-and-shapes";
    return axes == 2 ? "planar-" + kind : kind + "-3d";
  }

  /**
   * Over some rows in turn, {@code |x| |y| (1 - cos d)} for their shape distance d, and a little
   * more for rounding.
   */
  private double scatter(double[][] rows) {
    double sum = 0;
    for (int i = 1; i < Math.min(rows.length, JUDGED_ROWS); i++) {
      double[] x = contrasts(rows[i - 1]);
      double[] y = contrasts(rows[i]);
      double match =
          Arrays.stream(Procrustes.fit(byAxes(y), byAxes(x), false).spectrum().values()).sum();
      sum += (1 + 1e-12) * norm(x) * norm(y) - match;
    }
    return sum;
  }

  /** Contrasts under the similarity that fits this point to the reference. */
  private double[] fitted(double[] point, double[] contrasts, double[] reference) {
    double[] pose = contrasts(reference);
    Procrustes fit = Procrustes.fit(byAxes(Configuration.of(point).entries()), byAxes(pose), false);
    return Vectors.times(
        unitSize ? norm(pose) : 1, Matrices.entries(fit.turned(byAxes(contrasts))));
  }

  /** How far the landmarks are from those that some rotation leaves where they are. */
  private double width(double[] contrasts) {
    return axes == 2 ? norm(contrasts) : Svd.of(byAxes(contrasts)).values()[1];
  }

  private double[][] byAxes(double[] contrasts) {
    return Matrices.ofColumns(contrasts, axes);
  }

  /** Helmert's orthonormal contrasts: each landmark against the centroid of those before it. */
  private double[] contrasts(double[] row) {
    double[] contrasts = new double[row.length - axes];
    for (int axis = 0; axis < axes; axis++) {
      double sum = 0;
      for (int j = 1; j < landmarks; j++) {
        double offset = row[axes * j + axis] - row[axis];
        contrasts[axes * (j - 1) + axis] = (j * offset - sum) / Math.sqrt(j * (j + 1.0));
        sum += offset;
      }
    }
    return contrasts;
  }

  /** The centred landmarks that have these contrasts. */
  private double[] centred(double[] contrasts) {
    double[] row = new double[contrasts.length + axes];
    for (int axis = 0; axis < axes; axis++) {
      double later = 0;
      for (int j = landmarks - 1; j > 0; j--) {
        double share = contrasts[axes * (j - 1) + axis] / Math.sqrt(j * (j + 1.0));
        row[axes * j + axis] = j * share - later;
        later += share;
      }
      row[axis] = -later;
    }
    return row;
  }

  /** The landmarks that have these contrasts, and the centroid of that row. */
  private double[] around(double[] row, double[] contrasts) {
    double[] centroid = new double[axes];
    for (int i = 0; i < row.length; i++) {
      centroid[i % axes] += row[i] / landmarks;
    }
    double[] moved = centred(contrasts);
    Arrays.setAll(moved, i -> moved[i] + centroid[i % axes]);
    return moved;
  }
}
