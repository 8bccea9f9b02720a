package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a node and its command both do. Input that cannot be used gives a {@link
 * io.geodesica.BadInputException}.
 */
public interface Analysis {
  /** The tables that {@link #run} will give for an input with these columns. */
  List<Layout> layouts(ManifoldDefinition definition, List<Column> input);

  /**
   * The names of the tables whose columns also depend on the rows. Their layouts list only the
   * columns that are sure, and the spec of a model is then not known either.
   */
  default Set<String> openTables() {
    return Set.of();
  }

  /** The spec of the model that {@link #run} will give, if it gives one. */
  default Optional<ModelSpec> modelSpec(ManifoldDefinition definition, List<Column> input) {
    return Optional.empty();
  }

  /** Runs the analysis. Its tables are in the order of the layouts. */
  Outcome run(ManifoldDefinition definition, Table input, Host host);
}
