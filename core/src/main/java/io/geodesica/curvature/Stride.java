package io.geodesica.curvature;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One step along a geodesic, which counts the conjugate points that it passes.
 *
 * <p>Let J hold the fields that vanish at the geodesic's start, and S those that vanish at the
 * step's. While S stays regular, the matrix J(0)' S(t)^-1 J(t) is the index form of the fields that
 * are broken at the step's start. By Morse's index theorem, one of its eigenvalues turns negative
 * for each field that vanishes. Unlike the determinant of J, this sees even multiplicities too.
 */
final class Stride {
  /** The limit on how far S may bend: about a radian of its phase. */
  private static final double MOST_BEND = 0.5;

  /** From a place this near a conjugate point, the next step could miss it or count it twice. */
  private static final double CLEARANCE = 1e-3;

  private final Walk from;
  private final double length;
  private final Walk to;
  private final List<JacobiField> fresh;

  /**
   * Takes the step from a place that has one field for each dimension.
   *
   * @throws GeometryException if the geodesic ends before
   */
  Stride(Walk from, double length) {
    this.from = from;
    this.length = length;
    int dimension = from.fields().size();
    List<JacobiField> starts = new ArrayList<>(from.fields());
    for (double[] axis : Bases.standard(dimension)) {
      starts.add(JacobiField.ofVelocity(Vectors.times(1 / length, axis)));
    }
    Walk end = from.with(starts).after(length);
    to = end.with(end.fields().subList(0, dimension));
    fresh = end.fields().subList(dimension, 2 * dimension);
  }

  /** The same span of fields, made orthonormal so that no growing one swamps the others. */
  static Walk balanced(Walk walk, double length) {
    int dimension = walk.velocity().length;
    double[][] states = new double[dimension][];
    List<JacobiField> fields = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      JacobiField field = walk.fields().get(i);
      double[] state = Arrays.copyOf(field.value(), 2 * dimension);
      System.arraycopy(Vectors.times(length, field.rate()), 0, state, dimension, dimension);
      states[i] = Vectors.normalized(Vectors.rejection(state, Arrays.copyOf(states, i)));
      double[] rate = Arrays.copyOfRange(states[i], dimension, 2 * dimension);
      fields.add(
          new JacobiField(Arrays.copyOf(states[i], dimension), Vectors.times(1 / length, rate)));
    }
    return walk.with(fields);
  }

  Walk end() {
    return to;
  }

  /** Whether S is still close to what it would be in flat space, so that the count holds. */
  boolean isShort() {
    double bend = 0;
    for (JacobiField field : fresh) {
      bend = Math.hypot(bend, Vectors.norm(Vectors.plus(field.value(), -length, field.rate())));
    }
    return bend <= MOST_BEND && leastStretch(to.with(fresh)) >= 1 - MOST_BEND;
  }

  boolean endsClearOfConjugatePoints() {
    return leastStretch(balanced(to, length)) >= CLEARANCE;
  }

  /** The eigenvalues of the index form, the least first. */
  double[] indices() {
    double[][] fields = to.values();
    DMatrixRMaj inverse = new DMatrixRMaj(to.with(fresh).values());
    CommonOps_DDRM.transpose(inverse);
    if (!CommonOps_DDRM.invert(inverse) || !Vectors.isFinite(inverse.data)) {
      throw new GeometryException("The geodesic's Jacobi fields are singular within a step");
    }
    double[][] rows = inverse.get2DData();
    Arrays.setAll(fields, i -> Vectors.dots(rows, fields[i]));
    return indices(from.values(), fields);
  }

  /** The same for a step of no length, where all are positive. */
  double[] indicesAtStart() {
    return indices(from.values(), from.values());
  }

  private static double[] indices(double[][] left, double[][] right) {
    return Arrays.stream(Spectrum.of(Bases.products(left, right)).values()).sorted().toArray();
  }

  private static double leastStretch(Walk walk) {
    return Math.sqrt(Math.max(0, indices(walk.values(), walk.values())[0]));
  }
}
