package io.geodesica.manifold.quotient;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.List;

/**
 * A geodesic of the quotient, as a horizontal one above. Its Jacobi fields are those above that
 * keep it horizontal, less the turn of the whole geodesic that makes them horizontal at the end
 * (O'Neill 1967).
 */
final class HorizontalGeodesic implements Geodesic {
  private final HorizontalSpace start;
  private final double[][] velocity;
  private final Geodesic above;
  private final HorizontalSpace end;
  private final double[][] endVelocity;

  HorizontalGeodesic(HorizontalSpace start, double[][] velocity) {
    this.start = start;
    this.velocity = velocity;
    above = start.above.geodesic(start.up(velocity));
    end = new HorizontalSpace(start.space, start.point.with(above.end().point()));
    endVelocity = end.change(above.endVelocity());
  }

  @Override
  public TangentSpace end() {
    return end;
  }

  @Override
  public double[] endVelocity() {
    return end.basis.vector(endVelocity);
  }

  @Override
  public List<JacobiField> jacobiFields(List<JacobiField> starts) {
    return above.jacobiFields(starts.stream().map(this::lifted).toList()).stream()
        .map(this::projected)
        .toList();
  }

  @Override
  public List<double[]> dExp(List<double[]> changes) {
    return above
        .dExp(changes.stream().map(change -> start.up(start.basis.lift(change))).toList())
        .stream()
        .map(change -> end.basis.vector(end.change(change)))
        .toList();
  }

  @Override
  public JacobiField pullBack(double[] vector) {
    JacobiField field = above.pullBack(end.up(end.basis.lift(vector)));
    double[][] rate = start.change(field.rate());
    double[][] turning = Matrices.times(start.lyapunov.solve(rate, start.x), velocity);
    return new JacobiField(
        start.basis.vector(Matrices.plus(start.change(field.value()), 1, turning)),
        start.basis.vector(rate));
  }

  @Override
  public List<double[]> transport(List<double[]> vectors) {
    ParallelTransport transport = new ParallelTransport(start, velocity);
    return vectors.stream()
        .map(vector -> end.basis.vector(transport.of(start.basis.lift(vector))))
        .toList();
  }

  private JacobiField lifted(JacobiField field) {
    double[][] value = start.basis.lift(field.value());
    double[][] vertical = Matrices.times(start.lyapunov.solve(value, velocity), start.x);
    return new JacobiField(
        start.up(value), start.up(Matrices.plus(start.basis.lift(field.rate()), 1, vertical)));
  }

  private JacobiField projected(JacobiField field) {
    double[][] value = end.change(field.value());
    double[][] turning = Matrices.times(end.lyapunov.solve(value, end.x), endVelocity);
    return new JacobiField(
        end.basis.vector(value),
        end.basis.vector(Matrices.plus(end.change(field.rate()), -1, turning)));
  }
}
