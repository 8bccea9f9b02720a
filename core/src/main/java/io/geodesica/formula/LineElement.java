package io.geodesica.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The metric of a line element: ds^2 = g_ij dx^i dx^j, so g is half its Hessian in the dx. */
final class LineElement {
  private LineElement() {}

  /** Empty unless every term has just two differentials. */
  static Optional<List<List<Expression>>> metric(
      Expression square, List<Expression> differentials) {
    if (degree(square, differentials) != 2) {
      return Optional.empty();
    }
    List<Expression> momenta =
        Derivatives.byFunction(List.of(square.times(0.5)), differentials).get(0);
    List<List<Expression>> g = Derivatives.byFunction(momenta, differentials);
    int size = differentials.size();
    return Optional.of(
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    IntStream.range(0, size)
                        .mapToObj(j -> g.get(Math.max(i, j)).get(Math.min(i, j)))
                        .toList())
            .toList());
  }

  /** The degree of a homogeneous polynomial in the variables, and NaN for any other function. */
  private static double degree(Expression root, List<Expression> variables) {
    Map<Expression, Double> degrees = new HashMap<>();
    variables.forEach(variable -> degrees.put(variable, 1.0));
    for (Expression node : root.graph().ordered(List.of(root))) {
      if (!node.operands.isEmpty()) {
        double first = degrees.getOrDefault(node.operands.get(0), 0.0);
        double last = degrees.getOrDefault(node.operands.get(node.operands.size() - 1), 0.0);
        degrees.put(
            node,
            switch (node.operation) {
              case MULTIPLY -> first + last;
              case ADD, SUBTRACT, NEGATE -> first == last ? first : Double.NaN;
              default -> first == 0 && last == 0 ? 0 : Double.NaN;
            });
      }
    }
    return degrees.getOrDefault(root, 0.0);
  }
}
