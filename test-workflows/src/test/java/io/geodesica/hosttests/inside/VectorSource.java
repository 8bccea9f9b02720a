package io.geodesica.hosttests.inside;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.vector.doublevector.DoubleVectorCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/**
 * A node that gives one column of double vectors, as no base node does. An absent one is missing.
 */
final class VectorSource extends DefaultNodeFactory {
  static final String COLUMN = "vector";

  private static final DataTableSpec SPEC =
      new DataTableSpec(
          new DataColumnSpecCreator(COLUMN, DoubleVectorCellFactory.TYPE).createSpec());

  VectorSource(double[]... vectors) {
    super(
        DefaultNode.create()
            .name("Vectors")
            .icon("none.png")
            .shortDescription("Vectors")
            .fullDescription("Vectors")
            .sinceVersion(5, 8, 0)
            .ports(ports -> ports.addOutputPort("Vectors", "Vectors", BufferedDataTable.TYPE))
            .model(
                model ->
                    model
                        .withoutParameters()
                        .configure((input, output) -> output.setOutSpec(0, SPEC))
                        .execute(
                            (input, output) ->
                                output.setOutData(
                                    0, table(vectors, input.getExecutionContext())))));
  }

  private static BufferedDataTable table(double[][] vectors, ExecutionContext context) {
    BufferedDataContainer table = context.createDataContainer(SPEC);
    for (int row = 0; row < vectors.length; row++) {
      DataCell cell =
          vectors[row] == null
              ? DataType.getMissingCell()
              : DoubleVectorCellFactory.createCell(vectors[row]);
      table.addRowToTable(new DefaultRow(RowKey.createRowKey((long) row), List.of(cell)));
    }
    table.close();
    return table.getTable();
  }
}
