package io.geodesica.knime.dialog;

import io.geodesica.knime.adapter.TableRunner;
import io.geodesica.knime.adapter.TableSpecs;
import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** Offers the columns of a node whose one input is a table. */
public class OnlyTableColumns implements ColumnChoicesProvider {
  @Override
  public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    return input.getInTableSpec(TableRunner.PORT).stream().flatMap(DataTableSpec::stream).toList();
  }

  /** Those that can hold coordinates. */
  public static final class Numeric extends OnlyTableColumns {
    @Override
    public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return super.columnChoices(input).stream()
          .filter(column -> TableSpecs.column(column).isNumeric())
          .toList();
    }
  }
}
