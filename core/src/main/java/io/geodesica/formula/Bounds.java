package io.geodesica.formula;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bounds functions of block 0, and all their parts, over boxes. Safe for many threads. */
final class Bounds {
  private final List<Expression> nodes;

  /** Places among the nodes: of each one's first and last operand, and of the functions. */
  private final int[] firsts;

  private final int[] lasts;
  private final int[] roots;

  Bounds(List<Expression> functions) {
    nodes = functions.isEmpty() ? List.of() : functions.get(0).graph().ordered(functions);
    firsts = new int[nodes.size()];
    lasts = new int[nodes.size()];
    Map<Expression, Integer> places = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      List<Expression> operands = nodes.get(i).operands;
      places.put(nodes.get(i), i);
      if (!operands.isEmpty()) {
        firsts[i] = requireNonNull(places.get(operands.get(0)));
        lasts[i] = requireNonNull(places.get(operands.get(operands.size() - 1)));
      }
    }
    roots = functions.stream().mapToInt(function -> requireNonNull(places.get(function))).toArray();
  }

  /** All parts of the functions, operands first. */
  List<Expression> nodes() {
    return nodes;
  }

  /** A function's place among the nodes. */
  int root(int function) {
    return roots[function];
  }

  /** The range of each node while the variables lie between these values. */
  Interval[] over(double[] low, double[] high) {
    Interval[] ranges = new Interval[nodes.size()];
    for (int i = 0; i < ranges.length; i++) {
      Expression node = nodes.get(i);
      if (node.isConstant()) {
        ranges[i] = new Interval(node.value, node.value);
      } else if (node.operation == Operation.VARIABLE) {
        ranges[i] = new Interval(low[(int) node.value], high[(int) node.value]);
      } else if (node.operation == Operation.MULTIPLY && firsts[i] == lasts[i]) {
        ranges[i] = ranges[firsts[i]].squared();
      } else {
        ranges[i] = Interval.of(node.operation, ranges[firsts[i]], ranges[lasts[i]]);
      }
    }
    return ranges;
  }
}
