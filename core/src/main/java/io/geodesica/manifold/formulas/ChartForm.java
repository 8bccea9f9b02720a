package io.geodesica.manifold.formulas;

import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.formula.SymmetricSystem;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates with a metric g, in which geodesics obey g q'' = grad(q' g q') / 2 - (dg/dt) q'.
 *
 * <p>This is {@code q'' = -Gamma(q', q')}, equation 1 of Sommer, Lauze and Nielsen.
 */
class ChartForm implements Form {
  /** The coordinates' axes count as dependent below this sine of their angle. */
  private static final double DEPENDENT = 1e-7;

  final Formulas formulas;
  private final List<List<Expression>> metric;
  private final SymmetricSystem system;
  private final Program entries;

  ChartForm(Formulas formulas, List<List<Expression>> metric) {
    this.formulas = formulas;
    this.metric = metric;
    this.system = new SymmetricSystem(metric);
    this.entries = Program.compile(metric.stream().flatMap(List::stream).toList());
  }

  @Override
  public final int dimension() {
    return metric.size();
  }

  @Override
  public final List<Expression> acceleration() {
    return system.solve(force());
  }

  /** The right side of the geodesic equation, g q''. */
  List<Expression> force() {
    List<Expression> q = formulas.position();
    List<Expression> v = formulas.velocity();
    List<Expression> momentum = metric.stream().map(row -> formulas.graph().dot(row, v)).toList();
    Expression energy = formulas.graph().dot(momentum, v).times(0.5);
    List<Expression> push = Derivatives.byFunction(List.of(energy), q).get(0);
    List<Expression> drift = Derivatives.along(momentum, q, v);
    return IntStream.range(0, dimension()).mapToObj(i -> push.get(i).minus(drift.get(i))).toList();
  }

  @Override
  public final List<Expression> weights() {
    return IntStream.range(0, dimension()).mapToObj(i -> metric.get(i).get(i)).toList();
  }

  @Override
  public final List<Expression> pivots() {
    return system.pivots();
  }

  @Override
  public final Frame frame(double[] point) {
    int size = dimension();
    double[][] g = metricAt(point);
    Cholesky factor = Cholesky.of(g, 0).orElseThrow(() -> new GeometryException(singular()));
    double[][] basis = new double[size][];
    double[][] covectors = new double[size][];
    for (int i = 0; i < size; i++) {
      basis[i] = factor.solveUpper(Vectors.axis(size, i));
      covectors[i] = factor.column(i);
      if (!(covectors[i][i] > DEPENDENT * Math.sqrt(g[i][i]))) {
        throw new GeometryException(singular());
      }
    }
    return new Frame(point, basis, covectors, new double[0][]);
  }

  @Override
  public boolean isSubmanifold() {
    return false;
  }

  @Override
  public double[] inSpace(double[] point) {
    return new double[0];
  }

  @Override
  public final double span(double[] from, double[] to) {
    double[] step = Vectors.minus(to, from);
    double[] g = entries.evaluate(Vectors.plus(from, 0.5, step));
    double square = 0;
    for (int i = 0, next = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        square += g[next++] * step[i] * step[j];
      }
    }
    return Math.sqrt(square);
  }

  final double[][] metricAt(double[] point) {
    int size = dimension();
    double[] values = entries.evaluate(point);
    double[][] g = new double[size][];
    Arrays.setAll(g, i -> Arrays.copyOfRange(values, i * size, (i + 1) * size));
    return g;
  }

  /** Why a point has no frame. */
  String singular() {
    return "The metric is undefined or not positive definite at this point";
  }
}
