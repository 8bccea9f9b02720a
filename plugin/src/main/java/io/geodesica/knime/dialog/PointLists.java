package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.ListColumn;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;

/** Lets a column of lists or vectors stand wherever the columns of a point are asked for. */
public final class PointLists {
  private PointLists() {}

  /** The numeric columns that a choice stands for, in the manifold's order. */
  public static List<String> columns(String[] chosen, Inputs inputs) {
    return among(chosen, inputs.spec(Inputs.POINTS_PORT), inputs.definition())
        .map(list -> unpack(list, Inputs.POINTS_PORT, inputs))
        .orElseGet(() -> ColumnSets.pointInOrder(inputs.definition(), chosen));
  }

  /** The same if a list has to hold the points at this port, and else no columns. */
  public static List<String> automatic(int port, Inputs inputs) {
    return only(inputs.spec(port), inputs.definition())
        .map(list -> unpack(list, port, inputs))
        .orElse(List.of());
  }

  static Optional<ListColumn> among(
      String[] chosen, DataTableSpec table, ManifoldDefinition definition) {
    Optional<ListColumn> list =
        Arrays.stream(chosen)
            .flatMap(name -> ListColumn.named(name, table, definition).stream())
            .findFirst();
    if (list.isPresent() && chosen.length > 1) {
      throw new BadInputException(
          "A list in column '%s' is a whole point. Choose that column alone, or only numeric ones."
              .formatted(list.get().name()));
    }
    return list;
  }

  static Optional<ListColumn> only(DataTableSpec table, ManifoldDefinition definition) {
    List<ListColumn> lists = ListColumn.inPlaceOfNumbers(table, definition);
    if (lists.size() > 1) {
      throw new BadInputException(
          "The columns '%s' and '%s' both hold lists. Select the one with the points, or remove the other."
              .formatted(lists.get(0).name(), lists.get(1).name()));
    }
    return lists.stream().findFirst();
  }

  /** Its elements in the manifold's order, which their names may tell. */
  static List<String> inOrder(ListColumn list, ManifoldDefinition definition) {
    return list.elements().equals(definition.coordinates())
        ? list.elements()
        : ColumnSets.pointInOrder(definition, list.elements().toArray(String[]::new));
  }

  private static List<String> unpack(ListColumn list, int port, Inputs inputs) {
    return inputs.unpack(port, list, inOrder(list, inputs.definition()));
  }
}
