package io.geodesica.manifold.generic;

import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.algebra.Svd;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A geodesic whose Jacobi fields are differences between its neighbours. They are taken in the
 * normal coordinates of the end, where the covariant derivative is the plain one.
 */
@SuppressWarnings("ArrayRecordComponent")
record GenericGeodesic(GenericTangentSpace start, double[] velocity, GenericTangentSpace end)
    implements Geodesic {
  /**
   * The length of a step of parallel transport, in radii. Its error falls with the fourth power.
   */
  private static final double TRANSPORT_STEP = 0.02;

  @Override
  public double[] endVelocity() {
    return CentralDifferences.first(
        t -> seen(start, Vectors.times(1 + t, velocity)), pace(velocity));
  }

  @Override
  public List<double[]> dExp(List<double[]> changes) {
    return changes.stream()
        .map(w -> CentralDifferences.first(s -> seen(start, Vectors.plus(velocity, s, w)), pace(w)))
        .toList();
  }

  @Override
  public List<JacobiField> jacobiFields(List<JacobiField> starts) {
    return starts.stream().map(this::follow).toList();
  }

  /** Since {@code <J, K'> - <J', K>} is constant, the adjoint is a Jacobi field run backwards. */
  @Override
  public JacobiField pullBack(double[] vector) {
    JacobiField field =
        new GenericGeodesic(/* start= */ end, Vectors.times(-1, endVelocity()), /* end= */ start)
            .follow(JacobiField.ofVelocity(vector));
    return new JacobiField(field.rate(), field.value());
  }

  /** Over a step h, dExp is the transport times a matrix that is symmetric up to O(h^5). */
  @Override
  public List<double[]> transport(List<double[]> vectors) {
    int steps = (int) Math.ceil(pace(velocity) / TRANSPORT_STEP);
    List<double[]> axes = List.of(Matrices.identity(velocity.length));
    List<double[]> carried = vectors;
    GenericTangentSpace from = start;
    for (int i = 1; i <= Math.max(1, steps); i++) {
      GenericTangentSpace to =
          i >= steps ? end : start.end(Vectors.times((double) i / steps, velocity));
      List<double[]> dExp = new GenericGeodesic(from, from.log(to.point()), to).dExp(axes);
      double[][] rotation = Svd.of(dExp.toArray(double[][]::new)).orthogonalFactor();
      carried = carried.stream().map(vector -> Vectors.combine(rotation, vector)).toList();
      from = to;
    }
    return carried;
  }

  private JacobiField follow(JacobiField field) {
    double[] both =
        CentralDifferences.first(
            s -> neighbour(field, s), Math.hypot(pace(field.value()), pace(field.rate())));
    int size = velocity.length;
    return new JacobiField(Arrays.copyOf(both, size), Arrays.copyOfRange(both, size, 2 * size));
  }

  /** The end and the end's velocity of the geodesic that lies s times this field away. */
  private double[] neighbour(JacobiField field, double s) {
    Geodesic step = start.geodesic(Vectors.times(s, field.value()));
    double[] turned = step.dExp(Vectors.plus(velocity, s, field.rate()));
    DoubleFunction<double[]> nearEnd = t -> seen(step.end(), Vectors.times(1 + t, turned));
    return Vectors.joined(
        nearEnd.apply(0), CentralDifferences.first(nearEnd, Math.max(1, pace(velocity))));
  }

  /** Where another geodesic ends, in the normal coordinates of this one's end. */
  private double[] seen(TangentSpace from, double[] other) {
    return end.log(from.exp(other));
  }

  private double pace(double[] vector) {
    return norm(vector) / start.radius();
  }
}
