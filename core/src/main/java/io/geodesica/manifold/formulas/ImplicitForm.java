package io.geodesica.manifold.formulas;

import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The set F(q) = 0, on which geodesics obey q'' = -J'(J J')^-1 F''(q', q') with J = F'.
 *
 * <p>This is the second-order form of the Hamiltonian system in equation 2 of Sommer, Lauze and
 * Nielsen.
 */
final class ImplicitForm implements Form {
  private static final int MOST_ITERATIONS = 200;
  private static final int NEAR_ITERATIONS = 20;

  private final Formulas formulas;
  private final List<List<Expression>> columns;
  private final Equations equations;
  private final Normals normals;
  private final Program newtonStep;

  ImplicitForm(Formulas formulas, Domain domain) {
    this.formulas = formulas;
    equations = new Equations(formulas);
    columns = Derivatives.byVariable(formulas.equations(), formulas.position());
    normals =
        RankSurvey.of(equations, domain, formulas.size())
            .<Normals>map(redundancy -> new RedundantNormals(equations, redundancy))
            .orElseGet(() -> new IndependentNormals(equations.rows));
    newtonStep = Program.compile(cancelling(formulas.equations()));
  }

  @Override
  public int dimension() {
    return formulas.size() - normals.rank();
  }

  @Override
  public List<Expression> acceleration() {
    List<Expression> q = formulas.position();
    List<Expression> v = formulas.velocity();
    return cancelling(Derivatives.along(Derivatives.along(formulas.equations(), q, v), q, v));
  }

  @Override
  public List<Expression> weights() {
    return Collections.nCopies(formulas.size(), formulas.graph().constant(1));
  }

  @Override
  public List<Expression> pivots() {
    return normals.pivots();
  }

  @Override
  public Frame frame(double[] point) {
    return normals.frame(point, equations.gradients(point));
  }

  @Override
  public double[] settle(double[] point) {
    double[] once = Vectors.plus(point, 1, newtonStep.evaluate(point));
    return Vectors.plus(once, 1, newtonStep.evaluate(once));
  }

  /** Lands on the manifold by Newton's method, then slides along it while that comes nearer. */
  @Override
  public Placement place(double[] coordinates) {
    double[] point =
        land(coordinates)
            .orElseThrow(
                () ->
                    new GeometryException(
                        "At a singular point, or too far off the manifold to find the nearest point"));
    double distance = Vectors.distance(point, coordinates);
    double rounding = 1e-14 * Vectors.norm(coordinates);
    double share = 1;
    for (int i = 0; i < MOST_ITERATIONS && distance > rounding; i++) {
      double[] slide = slide(point, coordinates);
      if (share * Vectors.norm(slide) <= rounding + 1e-12 * distance) {
        break;
      }
      double[] next = land(Vectors.plus(point, share, slide)).orElse(point);
      double gain = distance - Vectors.distance(next, coordinates);
      // The slide still shrinks measurably when the distance no longer does.
      if (gain > rounding
          || (gain > -rounding && Vectors.norm(slide(next, coordinates)) < Vectors.norm(slide))) {
        point = next;
        distance -= gain;
      } else {
        share /= 2;
      }
    }
    return new Placement(point, distance);
  }

  @Override
  public Optional<double[]> near(double[] coordinates, double distance) {
    double[] point = coordinates;
    for (int i = 0; i < NEAR_ITERATIONS; i++) {
      double[] step = newtonStep.evaluate(point);
      point = Vectors.plus(point, 1, step);
      if (!(Vectors.distance(point, coordinates) <= distance)) {
        break;
      }
      if (Vectors.norm(step) <= 1e-3 * distance) {
        return Optional.of(point).filter(end -> normals.isReached(end, 1e-2 * distance));
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean isSubmanifold() {
    return true;
  }

  @Override
  public double[] inSpace(double[] point) {
    return point;
  }

  /** The two faces of a thin body are near in space alone. Their gradients oppose each other. */
  @Override
  public double span(double[] from, double[] to) {
    double[] here = equations.jacobian(from);
    double[] there = equations.jacobian(to);
    return Vectors.dot(here, there) > 0 ? Vectors.distance(from, to) : Double.POSITIVE_INFINITY;
  }

  /** The tangent part of the way from a point to any coordinates. */
  private double[] slide(double[] point, double[] coordinates) {
    Frame frame = frame(point);
    return frame.tangent(frame.vector(Vectors.minus(coordinates, point)));
  }

  private Optional<double[]> land(double[] start) {
    double[] point = start;
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double[] step = newtonStep.evaluate(point);
      double length = Vectors.norm(step);
      double size = Math.max(Vectors.norm(point), Vectors.norm(start));
      if (Double.isNaN(length)) {
        break;
      }
      // Short steps that stop shrinking are the equations' own rounding errors.
      if (length <= Math.ulp(size) || (length >= previous && length <= 1e-9 * size + 1e-15)) {
        return Optional.of(point).filter(end -> normals.isReached(end, 1e-8 * size));
      }
      point = Vectors.plus(point, 1, step);
      previous = length;
    }
    return Optional.empty();
  }

  /** The shortest change of q that changes F, to first order, by minus these values. */
  private List<Expression> cancelling(List<Expression> values) {
    List<Expression> multipliers =
        normals.multipliers(values).stream().map(Expression::negated).toList();
    return columns.stream().map(column -> formulas.graph().dot(column, multipliers)).toList();
  }
}
