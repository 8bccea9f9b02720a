package io.geodesica.knime.node.linearizedpga;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.PgaParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

@LoadDefaultsForAbsentFields
final class LinearizedPgaParameters extends PgaParameters {
  @Override
  public Analysis analysis(Inputs inputs) {
    return new LinearizedPgaAnalysis(pgaSettings(inputs));
  }
}
