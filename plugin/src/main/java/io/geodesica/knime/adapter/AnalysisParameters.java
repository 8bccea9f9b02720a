package io.geodesica.knime.adapter;

import io.geodesica.analysis.Analysis;
import io.geodesica.knime.port.PgaModelSpec;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;

/** The settings of a node that runs an analysis. */
public interface AnalysisParameters extends NodeParameters {
  /** The analysis that these settings ask for. Its constructor checks their limits. */
  Analysis analysis(Inputs inputs);

  /** What is known beforehand of the model that the analysis fits, if it fits one. */
  default Optional<PgaModelSpec> modelSpec(ManifoldDefinition definition) {
    return Optional.empty();
  }
}
