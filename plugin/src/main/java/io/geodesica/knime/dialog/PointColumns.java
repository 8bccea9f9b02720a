package io.geodesica.knime.dialog;

import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.ListColumn;
import io.geodesica.knime.adapter.TableSpecs;
import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** Offers the columns of a node's table of points. */
public abstract class PointColumns implements ColumnChoicesProvider {
  abstract boolean offers(DataColumnSpec column);

  @Override
  public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    return input.getInTableSpec(Inputs.POINTS_PORT).stream()
        .flatMap(DataTableSpec::stream)
        .filter(this::offers)
        .toList();
  }

  /** Columns of any type. */
  public static final class All extends PointColumns {
    @Override
    boolean offers(DataColumnSpec column) {
      return true;
    }
  }

  /** Columns that can hold coordinates or weights. */
  public static final class Numeric extends PointColumns {
    @Override
    boolean offers(DataColumnSpec column) {
      return TableSpecs.column(column).isNumeric();
    }
  }

  /** Columns that can hold coordinates, or whole points. */
  public static final class NumericOrLists extends PointColumns {
    @Override
    boolean offers(DataColumnSpec column) {
      return TableSpecs.column(column).isNumeric() || ListColumn.is(column);
    }
  }
}
