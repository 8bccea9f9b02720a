package io.geodesica.knime.adapter;

import io.geodesica.analysis.Table;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Map;
import java.util.Optional;

/**
 * What is connected to a node.
 *
 * @param tables the tables by port; none while the node is only being configured
 */
public record Inputs(ManifoldDefinition definition, Map<Integer, Table> tables) {
  public static final int MANIFOLD_PORT = 0;
  public static final int POINTS_PORT = 1;

  public Optional<Table> table(int port) {
    return Optional.ofNullable(tables.get(port));
  }
}
