package io.geodesica.manifold.formulas;

import io.geodesica.formula.Expression;
import io.geodesica.formula.Graph;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A definition's parsed lines, as functions of the first variables of block 0. Just one of the
 * equations, the embedding and the metric is not empty.
 *
 * @param periods by the index of the coordinate
 */
public record Formulas(
    Graph graph,
    List<String> coordinates,
    List<Expression> equations,
    List<Expression> embedding,
    List<List<Expression>> metric,
    List<Inequality> domain,
    Map<Integer, Double> periods) {

  /**
   * One of its sides may be infinite.
   *
   * @param closed whether it was written with its edge, which is outside all the same
   */
  public record Inequality(Expression less, Expression greater, boolean closed) {
    boolean isVoid() {
      return is(less, Double.NEGATIVE_INFINITY) || is(greater, Double.POSITIVE_INFINITY);
    }
  }

  /** Functions that are positive inside the domain. */
  public List<Expression> margins() {
    return edges().stream()
        .map(
            edge ->
                is(edge.less, Double.POSITIVE_INFINITY)
                        || is(edge.greater, Double.NEGATIVE_INFINITY)
                    ? graph.constant(0)
                    : edge.greater.minus(edge.less))
        .toList();
  }

  /** The inequality of each margin. */
  List<Inequality> edges() {
    return domain.stream().filter(bound -> !bound.isVoid()).toList();
  }

  /** The width of a coordinate's range, if the domain puts it between two numbers. */
  OptionalDouble range(int index) {
    Expression coordinate = position().get(index);
    OptionalDouble low =
        numbers(domain.stream().filter(b -> b.greater.equals(coordinate)).map(Inequality::less))
            .max();
    OptionalDouble high =
        numbers(domain.stream().filter(b -> b.less.equals(coordinate)).map(Inequality::greater))
            .min();
    return low.isPresent() && high.isPresent()
        ? OptionalDouble.of(high.getAsDouble() - low.getAsDouble())
        : OptionalDouble.empty();
  }

  /** The number of coordinates. */
  int size() {
    return coordinates.size();
  }

  /** The equations, the embedding or the metric's entries. */
  List<Expression> defining() {
    return Stream.concat(Stream.of(equations, embedding), metric.stream())
        .flatMap(List::stream)
        .toList();
  }

  List<Expression> position() {
    return graph.variables(0, size());
  }

  List<Expression> velocity() {
    return graph.variables(0, 2 * size()).subList(size(), 2 * size());
  }

  private static DoubleStream numbers(Stream<Expression> bounds) {
    return bounds.filter(Expression::isConstant).mapToDouble(Expression::value);
  }

  private static boolean is(Expression bound, double number) {
    return bound.isConstant() && bound.value() == number;
  }
}
