package io.geodesica.formula;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes expressions, folding constants and sharing equal parts. For one thread at a time. */
public final class Graph {
  private static final int MOST_NODES = 400_000;

  /** Calls can copy the same nodes over and over, which the limit on nodes does not notice. */
  private static final int MOST_COPIES = 4_000_000;

  private record Key(Operation operation, int first, int second, double value) {}

  private final Map<Key, Expression> known = new HashMap<>();
  private final List<Expression> nodes = new ArrayList<>();
  private int copies;

  public Expression constant(double value) {
    // Adding zero turns -0.0 into 0.0, which records would tell apart.
    return intern(new Key(Operation.CONSTANT, 0, 0, value + 0.0), List.of(), 0);
  }

  /** The first variables of a block, which a {@link Kernel} reads from consecutive places. */
  public List<Expression> variables(int block, int count) {
    return IntStream.range(0, count)
        .mapToObj(index -> intern(new Key(Operation.VARIABLE, block, 0, index), List.of(), block))
        .toList();
  }

  public Expression dot(List<Expression> first, List<Expression> second) {
    Expression sum = constant(0);
    for (int i = 0; i < first.size(); i++) {
      sum = sum.plus(first.get(i).times(second.get(i)));
    }
    return sum;
  }

  Expression node(Operation operation, Expression... operands) {
    Expression first = operands[0];
    Expression last = operands[operands.length - 1];
    if (first.isConstant() && last.isConstant()) {
      return constant(operation.apply(first.value, last.value));
    }
    Key key = new Key(operation, first.id, last.id, 0);
    return intern(key, List.of(operands), Math.max(first.block, last.block));
  }

  /** The expression with these values in the place of those variables. */
  Expression substituted(Expression root, List<Expression> variables, List<Expression> values) {
    Map<Expression, Expression> images = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      images.put(variables.get(i), values.get(i));
    }
    for (Expression node : ordered(List.of(root))) {
      if (++copies > MOST_COPIES) {
        throw new BadInputException(
            "The named functions take more than "
                + MOST_COPIES
                + " operations to write out. Use shorter formulas or fewer calls.");
      }
      if (node.operands.stream().anyMatch(images::containsKey)) {
        Expression[] operands =
            node.operands.stream().map(x -> images.getOrDefault(x, x)).toArray(Expression[]::new);
        images.put(node, node(node.operation, operands));
      }
    }
    return images.getOrDefault(root, root);
  }

  /** The expressions and all that they need, operands first. Nothing recurses on their depth. */
  List<Expression> ordered(List<Expression> roots) {
    BitSet needed = new BitSet();
    roots.forEach(root -> needed.set(root.id));
    for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
      nodes.get(id).operands.forEach(operand -> needed.set(operand.id));
    }
    return needed.stream().mapToObj(nodes::get).toList();
  }

  private Expression intern(Key key, List<Expression> operands, int block) {
    Expression node = known.get(key);
    if (node == null) {
      if (nodes.size() == MOST_NODES) {
        throw new BadInputException(
            "The formulas and their derivatives take more than "
                + MOST_NODES
                + " operations. Use shorter formulas or fewer coordinates.");
      }
      node = new Expression(this, nodes.size(), key.operation, operands, key.value, block);
      nodes.add(node);
      known.put(key, node);
    }
    return node;
  }
}
