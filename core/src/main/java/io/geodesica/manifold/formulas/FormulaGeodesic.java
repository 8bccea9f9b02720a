package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A geodesic of a manifold given by formulas, which is integrated anew for each set of Jacobi
 * fields.
 */
final class FormulaGeodesic implements Geodesic {
  /** Tighter than a Log's, since long geodesics add up the errors of many steps. */
  private static final double TOLERANCE = 1e-12;

  private final FormulaManifold manifold;
  private final Frame start;
  private final double[] velocity;
  private final Frame end;
  private final double[] endVelocity;

  FormulaGeodesic(FormulaManifold manifold, Frame start, double[] velocity) {
    this.manifold = manifold;
    this.start = start;
    this.velocity = velocity;
    Flow.End arrival =
        new Flow(manifold.spray, 0, List.of())
            .follow(start.point(), velocity, new double[0][], TOLERANCE);
    this.end = manifold.arrival(start, velocity, arrival, TOLERANCE);
    this.endVelocity = end.vector(arrival.velocity());
  }

  @Override
  public TangentSpace end() {
    return new FormulaTangentSpace(manifold, end);
  }

  @Override
  public double[] endVelocity() {
    return endVelocity;
  }

  @Override
  public List<double[]> transport(List<double[]> vectors) {
    List<double[]> tangents = vectors.stream().map(start::tangent).toList();
    return ParallelTransport.along(
            manifold.spray, Spray.block(start.point(), velocity), tangents, TOLERANCE)
        .stream()
        .map(end::vector)
        .toList();
  }

  @Override
  public List<JacobiField> jacobiFields(List<JacobiField> starts) {
    return carry(start, velocity, starts, end);
  }

  /** Since {@code <J, K'> - <J', K>} is constant, the adjoint is a Jacobi field run backwards. */
  @Override
  public JacobiField pullBack(double[] vector) {
    double[] back = end.tangent(Vectors.times(-1, endVelocity));
    JacobiField field = carry(end, back, List.of(JacobiField.ofVelocity(vector)), start).get(0);
    return new JacobiField(field.rate(), field.value());
  }

  private List<JacobiField> carry(
      Frame from, double[] tangent, List<JacobiField> fields, Frame to) {
    Spray.At before = manifold.spray.at(Spray.block(from.point(), tangent));
    double[][] blocks = new double[fields.size()][];
    for (int i = 0; i < blocks.length; i++) {
      double[] value = from.tangent(fields.get(i).value());
      double[] rate = from.tangent(fields.get(i).rate());
      blocks[i] = Spray.block(value, Vectors.minus(rate, before.christoffel(value)));
    }
    Flow.End arrival =
        new Flow(manifold.spray, blocks.length, List.of())
            .follow(from.point(), tangent, blocks, TOLERANCE);
    Spray.At after = manifold.spray.at(arrival.state());
    return IntStream.range(0, blocks.length)
        .mapToObj(
            i -> {
              double[] value = arrival.field(i);
              double[] rate = Vectors.plus(arrival.fieldRate(i), 1, after.christoffel(value));
              return new JacobiField(to.vector(value), to.vector(rate));
            })
        .toList();
  }
}
