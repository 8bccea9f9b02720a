package io.geodesica.manifold.formulas;

import io.geodesica.formula.Expression;
import io.geodesica.formula.Graph;
import io.geodesica.formula.SymmetricSystem;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * More equations than their rank, which is the same all over the manifold.
 *
 * <p>None can be dropped: on the projective plane P^2 = P, no four of the six serve everywhere. And
 * the pseudo-inverse jumps just off the manifold, where the integrator's stages lie. So G = J J' is
 * solved by iterated Tikhonov regularisation, y &larr; (G + r I)^-1 (b + r y), which is smooth.
 * Each round multiplies the error along an eigenvalue g by r / (g + r).
 */
final class RedundantNormals implements Normals {
  /** The ridge r, over the least positive eigenvalue at a typical point. */
  private static final double RIDGE = 1e-5;

  private static final int ROUNDS = 7;

  /** Where a round leaves more of the error than this, the point counts as singular. */
  private static final double SLOWEST = 0.025;

  private final Equations equations;
  private final Graph graph;
  private final int rank;
  private final double[] weights;
  private final double ridgeShare;
  private final Expression ridge;
  private final SymmetricSystem system;

  RedundantNormals(Equations equations, Redundancy redundancy) {
    this.equations = equations;
    rank = redundancy.rank();
    weights = redundancy.weights();
    ridgeShare = RIDGE * redundancy.leastShare();
    List<List<Expression>> rows =
        indices()
            .mapToObj(i -> equations.rows.get(i).stream().map(x -> x.times(weights[i])).toList())
            .toList();
    graph = rows.get(0).get(0).graph();
    List<List<Expression>> gram = new ArrayList<>();
    SymmetricSystem.gram(rows).forEach(row -> gram.add(new ArrayList<>(row)));
    ridge = sum(indices().mapToObj(i -> gram.get(i).get(i)).toList()).times(ridgeShare);
    indices().forEach(i -> gram.get(i).set(i, gram.get(i).get(i).plus(ridge)));
    system = new SymmetricSystem(gram);
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public List<Expression> multipliers(List<Expression> values) {
    List<Expression> target = weighted(values);
    List<Expression> solution = system.solve(target);
    for (int round = 1; round < ROUNDS; round++) {
      List<Expression> last = solution;
      solution =
          system.solve(
              indices().mapToObj(i -> target.get(i).plus(ridge.times(last.get(i)))).toList());
    }
    return weighted(solution);
  }

  /**
   * The trace of r (G + r I)^-1 is the sum of the rounds' factors, with 1 for each spare equation.
   */
  @Override
  public List<Expression> pivots() {
    Expression allowed = graph.constant(equations.count() - rank + SLOWEST);
    return List.of(allowed.minus(ridge.times(system.inverseTrace())));
  }

  @Override
  public Frame frame(double[] point, double[][] gradients) {
    double[][] weighted = new double[gradients.length][];
    Arrays.setAll(weighted, i -> Vectors.times(weights[i], gradients[i]));
    SingularValues svd = SingularValues.of(weighted);
    if (!(svd.leastShare(rank) > ridgeShare / SLOWEST)) {
      throw new GeometryException(
          "At or near a singular point of equations that repeat each other");
    }
    int size = point.length;
    double[][] covectors = new double[size][];
    Arrays.setAll(covectors, i -> svd.directions()[(i + rank) % size]);
    return new Frame(point, Arrays.copyOf(covectors, size - rank), covectors, weighted);
  }

  /** Least squares also stops where the equations contradict each other, or fix a lone point. */
  @Override
  public boolean isReached(double[] point, double distance) {
    double[][] gradients = equations.gradients(point, weights);
    if (!Arrays.stream(gradients).allMatch(Vectors::isFinite)) {
      return false;
    }
    double[] values = SingularValues.of(gradients).values();
    return Vectors.norm(equations.values(point, weights)) <= distance * values[0]
        && values[rank] * values[rank] <= ridgeShare * Vectors.dot(values, values);
  }

  private List<Expression> weighted(List<Expression> values) {
    return indices().mapToObj(i -> values.get(i).times(weights[i])).toList();
  }

  private Expression sum(List<Expression> terms) {
    return graph.dot(terms, Collections.nCopies(terms.size(), graph.constant(1)));
  }

  private IntStream indices() {
    return IntStream.range(0, equations.count());
  }
}
