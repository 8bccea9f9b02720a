package io.geodesica.knime.dialog;

import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.ListColumn;
import io.geodesica.knime.adapter.TableSpecs;
import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.StringCell;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** Offers the columns of a node's table of points. */
public abstract class PointColumns implements ColumnChoicesProvider {
  abstract boolean offers(DataColumnSpec column);

  /** Whether it is a choice of coordinates, which may be text such as 12°30'S if in degrees. */
  boolean isForPoints() {
    return false;
  }

  @Override
  public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    boolean text = isForPoints() && new Connected(input).hasDegrees();
    return input.getInTableSpec(Inputs.POINTS_PORT).stream()
        .flatMap(DataTableSpec::stream)
        .filter(column -> offers(column) || (text && column.getType().equals(StringCell.TYPE)))
        .toList();
  }

  /** Columns of any type. */
  public static final class All extends PointColumns {
    @Override
    boolean offers(DataColumnSpec column) {
      return true;
    }
  }

  /** Columns that can hold a point's coordinates. */
  static final class Coordinates extends PointColumns {
    @Override
    boolean offers(DataColumnSpec column) {
      return TableSpecs.column(column).isNumeric();
    }

    @Override
    boolean isForPoints() {
      return true;
    }
  }

  /** Columns that can hold weights or a vector's entries. */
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

    @Override
    boolean isForPoints() {
      return true;
    }
  }
}
