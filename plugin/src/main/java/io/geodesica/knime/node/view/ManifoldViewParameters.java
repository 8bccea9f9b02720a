package io.geodesica.knime.node.view;

import io.geodesica.analysis.RowSettings;
import io.geodesica.knime.adapter.DrawingParameters;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.PointParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings whose change resets the node. */
@LoadDefaultsForAbsentFields
final class ManifoldViewParameters implements DrawingParameters {
  PointParameters points = new PointParameters();

  @Override
  public RowSettings rows(Inputs inputs) {
    return points.settings(inputs);
  }
}
