package io.geodesica.manifold.formulas;

import io.geodesica.formula.Expression;
import io.geodesica.formula.Graph;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A definition's parsed lines, as functions of the first variables of block 0. Just one of the
 * equations, the embedding and the metric is not empty.
 *
 * @param margins functions that are positive inside the domain
 * @param periods by the index of the coordinate
 */
public record Formulas(
    Graph graph,
    List<String> coordinates,
    List<Expression> equations,
    List<Expression> embedding,
    List<List<Expression>> metric,
    List<Expression> margins,
    Map<Integer, Double> periods) {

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
}
