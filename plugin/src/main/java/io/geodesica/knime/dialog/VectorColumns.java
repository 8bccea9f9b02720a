package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

/** Reads a dialog's choice of columns for a tangent vector. */
public final class VectorColumns {
  /** The end of such a field's description. */
  public static final String ORDER =
      " Columns named after the coordinates, such as vx, vy and vz, are matched by name. Others are taken in the table's order.";

  private VectorColumns() {}

  /** The sets of columns that are named like tangent vectors. */
  public static List<List<String>> named(ManifoldDefinition definition, List<Column> table) {
    return ColumnSets.ofVectors(definition, table)
        .among(table.stream().filter(Column::isNumeric).map(Column::name).toList());
  }

  /** The set with this index from 0 among those that are named like vectors, or no columns. */
  public static String[] guess(NodeParametersInput input, int index) {
    return new Connected(input)
        .vectorColumns().stream().skip(index).findFirst().orElse(List.of()).toArray(String[]::new);
  }

  /** The columns in the manifold's order. There may be none. */
  public static List<String> optional(String[] chosen, Inputs inputs) {
    return ColumnSets.ofVectors(inputs.definition(), inputs.points().columns()).inOrder(chosen);
  }

  /** The same where the analysis would take none for another request. */
  public static List<String> required(String[] chosen, String role, Inputs inputs) {
    if (chosen.length == 0) {
      Manifold manifold = inputs.definition().manifold();
      throw new BadInputException(
          "No columns are chosen for the %s. In the dialog, choose columns for %s."
              .formatted(
                  role, Names.shortList(manifold.vectorCoordinates(manifold.coordinates()))));
    }
    return optional(chosen, inputs);
  }
}
