package io.geodesica.knime.adapter;

import io.geodesica.analysis.Analysis;
import org.knime.node.parameters.NodeParameters;

/** The settings of a node that runs an analysis. */
public interface AnalysisParameters extends NodeParameters {
  /** The analysis that these settings ask for. Its constructor checks their limits. */
  Analysis analysis(Inputs inputs);
}
