package io.geodesica.manifold.builtin;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Kendall's space of the shapes of k landmarks in the plane: what is left when position, size and
 * rotation are taken away. It is the complex projective space of k - 2 complex dimensions.
 *
 * <p>A point is a unit vector of k - 1 complex contrasts between the landmarks, followed by the
 * row's size and its resolution. It keeps the row's rotation and size so that vectors can be
 * written as motions of that row's landmarks.
 */
public final class PlanarShapes extends BuiltInManifold {
  private final int landmarks;

  public PlanarShapes(int landmarks) {
    super(2 * landmarks - 4, spelled("x%d", "y%d", 1, landmarks));
    this.landmarks = landmarks;
  }

  @Override
  public Placement place(double[] row) {
    double[] contrasts = contrasts(requireModerate(row));
    double size = norm(contrasts);
    double resolution = EPSILON * norm(row) / size;
    if (!(resolution < 1e-3 && size > 1e-100)) {
      throw new GeometryException("All landmarks coincide, so there is no shape");
    }
    return new Placement(ShapeFrame.point(Vectors.times(1 / size, contrasts), size, resolution), 0);
  }

  /** A configuration with the rows' average position, size and rotation. */
  @Override
  public double[] reference(double[][] rows) {
    double[] average = new double[2 * landmarks];
    double size = 0;
    for (double[] row : rows) {
      Vectors.addTo(average, 1.0 / rows.length, row);
      size += norm(contrasts(row)) / rows.length;
    }
    double[] pose = contrasts(average);
    // Rows that are turned every way have no average rotation.
    double[] chosen = norm(pose) > 1e-6 * size ? pose : contrasts(rows[0]);
    return around(average, Vectors.times(size / norm(chosen), chosen));
  }

  /** The shape with the reference's centroid and size, and turned to fit it best. */
  @Override
  public double[] row(double[] point, double[] reference) {
    double[] shape = Arrays.copyOf(point, 2 * landmarks - 2);
    return around(reference, fit(shape, reference).times(shape));
  }

  /** The factor that gives a shape the reference's size, and turns it to fit best. */
  static Complex fit(double[] shape, double[] reference) {
    double[] pose = contrasts(reference);
    return Complex.inner(shape, pose).phase().times(norm(pose));
  }

  @Override
  public Frame at(double[] point) {
    return new ShapeFrame(point);
  }

  @Override
  Curvatures curvatures() {
    return new Curvatures(landmarks == 3 ? 4 : 1, 4, 4.0 * (landmarks - 2) * (landmarks - 1));
  }

  @Override
  int pointLength() {
    return 2 * landmarks;
  }

  @Override
  List<List<String>> spellings() {
    return Names.orNumbered(
        2 * landmarks,
        List.of(
            coordinates(),
            spelled("x%d", "y%d", 0, landmarks),
            spelled("%dx", "%dy", 1, landmarks),
            spelled("%dx", "%dy", 0, landmarks)));
  }

  /** Helmert's orthonormal contrasts: each landmark against the centroid of those before it. */
  static double[] contrasts(double[] row) {
    double[] contrasts = new double[row.length - 2];
    for (int axis = 0; axis < 2; axis++) {
      double sum = 0;
      for (int j = 1; 2 * j < row.length; j++) {
        double offset = row[2 * j + axis] - row[axis];
        contrasts[2 * j - 2 + axis] = (j * offset - sum) / Math.sqrt(j * (j + 1.0));
        sum += offset;
      }
    }
    return contrasts;
  }

  /** The centred landmarks that have these contrasts. */
  static double[] centred(double[] contrasts) {
    double[] row = new double[contrasts.length + 2];
    for (int axis = 0; axis < 2; axis++) {
      double later = 0;
      for (int j = contrasts.length / 2; j > 0; j--) {
        double share = contrasts[2 * j - 2 + axis] / Math.sqrt(j * (j + 1.0));
        row[2 * j + axis] = j * share - later;
        later += share;
      }
      row[axis] = -later;
    }
    return row;
  }

  /** The landmarks that have these contrasts, and the centroid of that row. */
  private double[] around(double[] row, double[] contrasts) {
    double[] centroid = new double[2];
    for (int i = 0; i < row.length; i++) {
      centroid[i % 2] += row[i] / landmarks;
    }
    double[] moved = centred(contrasts);
    Arrays.setAll(moved, i -> moved[i] + centroid[i % 2]);
    return moved;
  }

  private static List<String> spelled(String x, String y, int first, int count) {
    return Names.numbered("", first, count).stream()
        .flatMap(number -> Stream.of(x.replace("%d", number), y.replace("%d", number)))
        .toList();
  }
}
