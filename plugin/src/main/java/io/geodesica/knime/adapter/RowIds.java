package io.geodesica.knime.adapter;

import io.geodesica.analysis.Layout;
import java.util.function.IntFunction;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/**
 * Names the rows of a node's outputs. KNIME selects rows by their IDs, and links every output to
 * the node's first table, with no way to part them. So a row that is not one of that table must not
 * have the ID of one.
 */
final class RowIds {
  private RowIds() {}

  /** KNIME's own Row0, Row1 and so on. */
  static IntFunction<RowKey> plain() {
    return row -> RowKey.createRowKey((long) row);
  }

  /** Such as components_1, components_2 and so on. */
  static IntFunction<RowKey> distinct(Layout layout, KnimeTable linked) {
    String prefix = prefix(layout, linked);
    return row -> new RowKey(prefix + (row + 1));
  }

  /** Whether the node's two tables stem from one, so that equal IDs do mean the same row. */
  static boolean tablesAreLinked() {
    return NodeContext.getContext().getNodeContainer() instanceof NativeNodeContainer node
        && node.getNodeModel()
            .getInHiLiteHandler(Inputs.POINTS_PORT)
            .equals(node.getNodeModel().getInHiLiteHandler(Inputs.SECOND_TABLE_PORT));
  }

  /** A copy of an output whose rows keep their IDs behind its name, as in predictions_Row0. */
  static BufferedDataTable prefixed(
      BufferedDataTable table, Layout layout, KnimeTable linked, ExecutionContext context) {
    String prefix = prefix(layout, linked);
    BufferedDataContainer copy = context.createDataContainer(table.getDataTableSpec());
    KnimeTable.forEach(
        table,
        new KnimeHost(context),
        row ->
            copy.addRowToTable(new DefaultRow(new RowKey(prefix + row.getKey().getString()), row)));
    copy.close();
    return copy.getTable();
  }

  /** The table's name, repeated if the input came from such a table too, as for a mean of means. */
  private static String prefix(Layout layout, KnimeTable linked) {
    String name = layout.name() + "_";
    String prefix = name;
    for (RowKey key : linked.keys()) {
      while (key.getString().startsWith(prefix)) {
        prefix += name;
      }
    }
    return prefix;
  }
}
