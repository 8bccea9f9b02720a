package io.geodesica.knime.adapter;

import io.geodesica.analysis.Analysis;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;

/** The settings of a node that runs an analysis. */
public interface AnalysisParameters extends NodeParameters {
  /** The analysis that these settings ask for. Its constructor checks their limits. */
  Analysis analysis(Inputs inputs);

  /** Whether rows that are not those of the input get IDs that set them apart from these. */
  default boolean hasDistinctRowIds() {
    return false;
  }

  /** The column by which the node's view colours the rows. */
  default Optional<String> colourColumn() {
    return Optional.empty();
  }
}
