package io.geodesica.curvature;

import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** A place on a geodesic, with the Jacobi fields that are carried along it. */
@SuppressWarnings("ArrayRecordComponent")
public record Walk(TangentSpace space, double[] velocity, List<JacobiField> fields) {
  /** The reason for a geodesic's end where its numbers no longer fit. */
  static final String OVERFLOW = "The geodesic goes beyond the range of numbers";

  /**
   * The place after some positive time.
   *
   * @throws GeometryException if the geodesic ends before
   */
  public Walk after(double time) {
    Geodesic geodesic = space.geodesic(Vectors.times(time, velocity));
    List<JacobiField> ends =
        fields.isEmpty()
            ? fields
            : withRates(1 / time, geodesic.jacobiFields(withRates(time, fields)));
    double[] endVelocity = Vectors.times(1 / time, geodesic.endVelocity());
    if (!isMeasurable(endVelocity)
        || !ends.stream().allMatch(end -> isMeasurable(end.value()) && isMeasurable(end.rate()))) {
      throw new GeometryException(OVERFLOW);
    }
    return new Walk(geodesic.end(), endVelocity, ends);
  }

  /**
   * These numbers, which came from following a geodesic.
   *
   * @throws GeometryException if one has overflowed
   */
  public static double[] requireFinite(double[] numbers) {
    if (!Vectors.isFinite(numbers)) {
      throw new GeometryException(OVERFLOW);
    }
    return numbers;
  }

  double[][] values() {
    return fields.stream().map(JacobiField::value).toArray(double[][]::new);
  }

  Walk with(List<JacobiField> others) {
    return new Walk(space, velocity, others);
  }

  /** A {@link Geodesic} takes unit time, which scales the rates. */
  private static List<JacobiField> withRates(double factor, List<JacobiField> fields) {
    return fields.stream()
        .map(field -> new JacobiField(field.value(), Vectors.times(factor, field.rate())))
        .toList();
  }

  private static boolean isMeasurable(double[] vector) {
    return Double.isFinite(Vectors.norm(vector));
  }
}
