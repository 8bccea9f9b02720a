package io.geodesica.knime.adapter;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataTableSpecCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** Translates columns between KNIME and the analyses. */
public final class TableSpecs {
  private TableSpecs() {}

  public static List<Column> columns(DataTableSpec spec) {
    return spec.stream().map(TableSpecs::column).toList();
  }

  public static Column column(DataColumnSpec spec) {
    return new Column(spec.getName(), type(spec.getType()));
  }

  static boolean isNumeric(DataType type) {
    return new Column("", type(type)).isNumeric();
  }

  // In KNIME a Boolean is also an integer, and an integer also a double.
  private static Column.Type type(DataType type) {
    if (type.isCompatible(BooleanValue.class)) {
      return Column.Type.BOOLEAN;
    }
    if (type.isCompatible(LongValue.class)) {
      return Column.Type.INTEGER;
    }
    return type.isCompatible(DoubleValue.class) ? Column.Type.NUMBER : Column.Type.TEXT;
  }

  /** All the columns of an output table. */
  static DataTableSpec output(Layout layout, DataTableSpec input) {
    DataTableSpec own = own(layout, input);
    return layout.appended() ? new DataTableSpec(renamed(layout, input), own) : own;
  }

  /** The input's columns, of which some may make way for a result. */
  static DataTableSpec renamed(Layout layout, DataTableSpec input) {
    DataTableSpecCreator spec = new DataTableSpecCreator(input);
    layout
        .renamed()
        .forEach(
            (from, to) -> {
              DataColumnSpecCreator column = new DataColumnSpecCreator(input.getColumnSpec(from));
              column.setName(to);
              spec.replaceColumn(input.findColumnIndex(from), column.createSpec());
            });
    return spec.createSpec();
  }

  /** The columns that the layout lists. */
  static DataTableSpec own(Layout layout, DataTableSpec input) {
    return new DataTableSpec(
        layout.columns().stream()
            .map(column -> spec(column, input))
            .toArray(DataColumnSpec[]::new));
  }

  private static DataColumnSpec spec(Column column, DataTableSpec input) {
    String name = column.name();
    DataColumnSpecCreator spec =
        switch (column.type()) {
          case NUMBER -> new DataColumnSpecCreator(name, DoubleCell.TYPE);
          case INTEGER -> new DataColumnSpecCreator(name, IntCell.TYPE);
          case BOOLEAN -> new DataColumnSpecCreator(name, BooleanCell.TYPE);
          case TEXT -> new DataColumnSpecCreator(name, StringCell.TYPE);
          // With its colours, shapes and formats.
          case COPY -> new DataColumnSpecCreator(input.getColumnSpec(name));
        };
    return spec.createSpec();
  }
}
