package io.geodesica.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A positive definite matrix of expressions, factored as L D L'. Solving inside the graph lets the
 * solution be differentiated like any formula, and the matrix's zeros cost nothing.
 */
public final class SymmetricSystem {
  private final List<List<Expression>> lower = new ArrayList<>();
  private final List<Expression> pivots = new ArrayList<>();

  /** Reads the lower triangle only. */
  public SymmetricSystem(List<List<Expression>> matrix) {
    for (List<Expression> entries : matrix) {
      List<Expression> scaled = forward(entries.subList(0, pivots.size()));
      List<Expression> row = divided(scaled);
      Expression diagonal = entries.get(pivots.size());
      pivots.add(diagonal.minus(diagonal.graph().dot(row, scaled)));
      lower.add(row);
    }
  }

  /** The matrix of the vectors' inner products. */
  public static List<List<Expression>> gram(List<List<Expression>> vectors) {
    Graph graph = vectors.get(0).get(0).graph();
    return vectors.stream().map(a -> vectors.stream().map(b -> graph.dot(a, b)).toList()).toList();
  }

  /** The diagonal of D, which is positive just where the matrix is positive definite. */
  public List<Expression> pivots() {
    return List.copyOf(pivots);
  }

  public List<Expression> solve(List<Expression> rightSide) {
    List<Expression> solution = divided(forward(rightSide));
    for (int i = solution.size() - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        solution.set(j, solution.get(j).minus(lower.get(i).get(j).times(solution.get(i))));
      }
    }
    return solution;
  }

  /** The trace of the inverse, which is L'^-1 D^-1 L^-1. */
  public Expression inverseTrace() {
    Graph graph = pivots.get(0).graph();
    Expression trace = graph.constant(0);
    for (int i = 0; i < pivots.size(); i++) {
      List<Expression> axis =
          new ArrayList<>(Collections.nCopies(pivots.size(), graph.constant(0)));
      axis.set(i, graph.constant(1));
      List<Expression> column = forward(axis);
      trace = trace.plus(graph.dot(column, divided(column)));
    }
    return trace;
  }

  private List<Expression> forward(List<Expression> rightSide) {
    List<Expression> solution = new ArrayList<>();
    for (Expression entry : rightSide) {
      solution.add(entry.minus(entry.graph().dot(lower.get(solution.size()), solution)));
    }
    return solution;
  }

  private List<Expression> divided(List<Expression> values) {
    List<Expression> quotients = new ArrayList<>();
    for (Expression value : values) {
      quotients.add(value.over(pivots.get(quotients.size())));
    }
    return quotients;
  }
}
