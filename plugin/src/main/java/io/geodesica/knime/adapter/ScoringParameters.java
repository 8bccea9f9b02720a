package io.geodesica.knime.adapter;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.PgaApplyAnalysis;

/** The settings of a node that scores its table chunk by chunk. */
public interface ScoringParameters extends AnalysisParameters {
  PgaApplyAnalysis scoring(Inputs inputs);

  @Override
  default Analysis analysis(Inputs inputs) {
    return new OnModel(scoring(inputs), inputs);
  }
}
