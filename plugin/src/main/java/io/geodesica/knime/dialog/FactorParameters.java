package io.geodesica.knime.dialog;

import java.util.List;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;

/** The setting of a node whose model has factors and covariates. */
@LoadDefaultsForAbsentFields
public final class FactorParameters implements NodeParameters {
  @Widget(
      title = "Numbers that stand for groups",
      description =
          "Columns of numbers that are read as factors, such as sites numbered 1, 2 and 3. Other columns of numbers are covariates.")
  @ChoicesProvider(PointColumns.Numeric.class)
  @TwinlistWidget
  @Advanced
  String[] factors = {};

  public List<String> columns() {
    return List.of(factors);
  }
}
