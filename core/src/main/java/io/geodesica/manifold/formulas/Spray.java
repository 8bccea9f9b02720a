package io.geodesica.manifold.formulas;

import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Features;
import io.geodesica.formula.Graph;
import io.geodesica.formula.Program;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The geodesic equation (q, v)' = (v, a), compiled with its first and second variations. The
 * connection and the curvature follow from the same kernels, since a = -Gamma(v, v).
 *
 * <p>The first variation is the Jacobi system of Sommer, Lauze and Nielsen (equations 10 and 24),
 * and the second is their second-order system (11 and 12). Both come from differentiating the
 * equation symbolically, so neither is written out.
 */
final class Spray {
  /** The number of coordinates. */
  final int size;

  /** Stage 0 is the equation, and stage 1 its variation: the Jacobi equation. */
  final Program firstOrder;

  /** Those, and as stage 2 the second variation, given two first ones. */
  final Program secondOrder;

  /** The weights, then the domain's margins and the pivots, then the rates of those two. */
  final Program watch;

  final int margins;
  final int pivots;

  /** Those of the defining formulas and of the domain's margins. */
  final Features features;

  Spray(Formulas formulas, Form form) {
    size = formulas.size();
    Graph graph = formulas.graph();
    List<Expression> state = graph.variables(0, 2 * size);
    List<Expression> one = graph.variables(1, 2 * size);
    List<Expression> rates = join(formulas.velocity(), form.acceleration());
    List<Expression> first = Derivatives.along(rates, state, one);
    List<Expression> others = join(graph.variables(2, 2 * size), graph.variables(3, 2 * size));
    List<Expression> second = Derivatives.along(first, join(state, one), others);
    firstOrder = Program.compileStages(List.of(rates, first));
    secondOrder = Program.compileStages(List.of(rates, first, second));

    margins = formulas.margins().size();
    pivots = form.pivots().size();
    List<Expression> watched = join(formulas.margins(), form.pivots());
    List<Expression> changes = Derivatives.along(watched, formulas.position(), formulas.velocity());
    watch = Program.compile(join(form.weights(), join(watched, changes)));
    features = new Features(join(formulas.defining(), formulas.margins()), size);
  }

  /** The equation at a state, whose first entries are q and v. */
  At at(double[] state) {
    return new At(state);
  }

  /** The squared length of a unit change of each coordinate. */
  double[] weights(double[] point) {
    return Arrays.copyOf(watch.evaluate(block(point, new double[size])), size);
  }

  /** A position and a velocity, or changes of them, as one block of a state. */
  static double[] block(double[] position, double[] velocity) {
    return Vectors.joined(position, velocity);
  }

  private static List<Expression> join(List<Expression> first, List<Expression> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The equation at one q and v. For one thread. */
  final class At {
    private final double[] memory = secondOrder.newMemory();
    private final double[] rates = new double[2 * size];

    private At(double[] state) {
      secondOrder.stage(0).evaluate(state, 0, 0, 0, rates, 0, memory);
    }

    double[] acceleration() {
      return Arrays.copyOfRange(rates, size, 2 * size);
    }

    /** Gamma(u, v): what a field's covariant derivative has beyond its plain one. */
    double[] christoffel(double[] u) {
      return Vectors.times(-0.5, vary(1, still(u)));
    }

    /** Gamma(u, w), which does not depend on v. */
    double[] christoffel(double[] u, double[] w) {
      return Vectors.times(-0.5, varyTwice(still(u), still(w), new double[2 * size]));
    }

    /** R(u, v)v, as minus the second covariant derivative of the field that starts parallel. */
    double[] jacobiOperator(double[] u) {
      double[] rate = Vectors.times(-1, christoffel(u));
      double[] christoffelRate = varyTwice(still(u), rates, still(rate));
      return Vectors.plus(Vectors.times(0.5, christoffelRate), -1, vary(1, block(u, rate)));
    }

    private double[] still(double[] changeOfVelocity) {
      return block(new double[size], changeOfVelocity);
    }

    private double[] varyTwice(double[] first, double[] second, double[] mixed) {
      return vary(2, block(block(first, second), mixed));
    }

    private double[] vary(int stage, double[] blocks) {
      double[] change = new double[2 * size];
      secondOrder.stage(stage).evaluate(blocks, 0, 2 * size, 4 * size, change, 0, memory);
      return Arrays.copyOfRange(change, size, 2 * size);
    }
  }
}
