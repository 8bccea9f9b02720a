package io.geodesica.manifold.formulas;

import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/** The compiled functions F of a manifold F(q) = 0, with their gradients. */
final class Equations {
  final List<List<Expression>> rows;
  private final Program values;
  private final Program jacobian;

  Equations(Formulas formulas) {
    rows = Derivatives.byFunction(formulas.equations(), formulas.position());
    values = Program.compile(formulas.equations());
    jacobian = Program.compile(rows.stream().flatMap(List::stream).toList());
  }

  int count() {
    return rows.size();
  }

  /** The values, each times its equation's weight. */
  double[] values(double[] point, double[] weights) {
    double[] weighted = values.evaluate(point);
    Arrays.setAll(weighted, i -> weights[i] * weighted[i]);
    return weighted;
  }

  /** The gradients, one after the other. */
  double[] jacobian(double[] point) {
    return jacobian.evaluate(point);
  }

  double[][] gradients(double[] point) {
    double[] entries = jacobian(point);
    int size = point.length;
    double[][] gradients = new double[count()][];
    Arrays.setAll(gradients, i -> Arrays.copyOfRange(entries, i * size, (i + 1) * size));
    return gradients;
  }

  double[][] gradients(double[] point, double[] weights) {
    double[][] gradients = gradients(point);
    Arrays.setAll(gradients, i -> Vectors.times(weights[i], gradients[i]));
    return gradients;
  }
}
