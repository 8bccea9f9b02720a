package io.geodesica.manifold.geometry;

import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The curve Exp(t v) for t from 0 to 1. Vectors at its end are in the basis of {@link #end}. */
public interface Geodesic {
  TangentSpace end();

  double[] endVelocity();

  /** These vectors of the start, carried to the end by parallel transport. */
  List<double[]> transport(List<double[]> vectors);

  /** The Jacobi fields with these values at the start, at the end. */
  List<JacobiField> jacobiFields(List<JacobiField> starts);

  /**
   * The adjoint of dExp: the field at the start whose value and rate are the gradients of {@code
   * <J(1), vector>} by J(0) and by DJ/dt(0).
   */
  JacobiField pullBack(double[] vector);

  /**
   * The change of the end for a change of the velocity: a Jacobi field that starts at 0 (Sommer,
   * Lauze and Nielsen, equation 3).
   */
  default double[] dExp(double[] change) {
    return dExp(List.of(change)).get(0);
  }

  /** The same for several changes. Over a short step, this is parallel transport to first order. */
  default List<double[]> dExp(List<double[]> changes) {
    return jacobiFields(changes.stream().map(JacobiField::ofVelocity).toList()).stream()
        .map(JacobiField::value)
        .toList();
  }

  /**
   * The change of the velocity for a change of the end: the inverse of {@link #dExp}.
   *
   * @throws GeometryException if the end is conjugate to the start
   */
  default double[] dLog(double[] change) {
    int size = change.length;
    List<double[]> axes = IntStream.range(0, size).mapToObj(i -> Vectors.axis(size, i)).toList();
    DMatrixRMaj dExp = new DMatrixRMaj(dExp(axes).toArray(double[][]::new));
    CommonOps_DDRM.transpose(dExp);
    DMatrixRMaj solution = new DMatrixRMaj(size, 1);
    if (!CommonOps_DDRM.solve(dExp, new DMatrixRMaj(change), solution)
        || !Vectors.isFinite(solution.data)) {
      throw new GeometryException("Log has no derivative at a conjugate point");
    }
    return solution.data;
  }
}
