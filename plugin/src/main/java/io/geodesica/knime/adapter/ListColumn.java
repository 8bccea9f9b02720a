package io.geodesica.knime.adapter;

import io.geodesica.analysis.Column;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.data.vector.doublevector.DoubleVectorValue;

/**
 * A column whose cells are lists or vectors of numbers, each of which is a point.
 *
 * @param elements a name for each element of a cell, in the cell's order
 */
public record ListColumn(String name, List<String> elements) {
  /** A set is a collection too, but has no order. */
  public static boolean is(DataColumnSpec column) {
    DataType type = column.getType();
    return type.isCompatible(DoubleVectorValue.class)
        || (type.isCompatible(ListDataValue.class)
            && TableSpecs.isNumeric(type.getCollectionElementType()));
  }

  /** The table's column with this name, if it holds lists. */
  public static Optional<ListColumn> named(
      String name, DataTableSpec table, ManifoldDefinition definition) {
    return Optional.ofNullable(table.getColumnSpec(name))
        .filter(ListColumn::is)
        .map(column -> of(column, definition));
  }

  /** The lists that may hold the points of a table whose numeric columns are too few for that. */
  public static List<ListColumn> inPlaceOfNumbers(
      DataTableSpec table, ManifoldDefinition definition) {
    long numeric = TableSpecs.columns(table).stream().filter(Column::isNumeric).count();
    return numeric >= definition.coordinates().size()
        ? List.of()
        : table.stream().filter(ListColumn::is).map(column -> of(column, definition)).toList();
  }

  // Create Collection Column notes the names of the columns that it gathered.
  private static ListColumn of(DataColumnSpec column, ManifoldDefinition definition) {
    List<String> noted = column.getElementNames();
    boolean fit =
        !noted.equals(List.of(column.getName()))
            && new HashSet<>(noted).size() == noted.size()
            && definition.manifold().withColumns(noted.size()).isPresent();
    return new ListColumn(column.getName(), fit ? noted : definition.coordinates());
  }

  /** Where these elements are in a cell. */
  public int[] positions(List<String> names) {
    Map<String, Integer> positions = new HashMap<>();
    elements.forEach(element -> positions.put(element, positions.size()));
    return names.stream().mapToInt(element -> positions.getOrDefault(element, -1)).toArray();
  }

  /** The same with names such as "Embedding (x)". */
  ListColumn qualified() {
    return new ListColumn(name, elements.stream().map(this::qualified).toList());
  }

  String qualified(String element) {
    return name + " (" + element + ")";
  }

  /** The elements of a cell. If it is no point, they are all NaN, and the handler learns why. */
  double[] read(DataCell cell, Consumer<String> faultHandler) {
    double[] numbers = new double[elements.size()];
    Optional<String> fault = fill(numbers, cell);
    if (fault.isPresent()) {
      Arrays.fill(numbers, Double.NaN);
      faultHandler.accept(fault.get());
    }
    return numbers;
  }

  private Optional<String> fill(double[] numbers, DataCell cell) {
    if (!(cell instanceof CollectionDataValue list)) {
      return Optional.of("No list in column '" + name + "'");
    }
    if (list.size() != numbers.length) {
      return Optional.of(
          "The list in column '%s' has length %s, but a point has %s"
              .formatted(name, list.size(), numbers.length));
    }
    if (cell instanceof DoubleVectorValue vector) {
      // As a collection it would make a cell of each number.
      Arrays.setAll(numbers, vector::getValue);
    } else {
      Iterator<DataCell> cells = list.iterator();
      Arrays.setAll(numbers, unused -> KnimeTable.number(cells.next()));
    }
    for (int i = 0; i < numbers.length; i++) {
      if (!Double.isFinite(numbers[i])) {
        return Optional.of(
            "%s in element %s of the list in column '%s'"
                .formatted(Double.isNaN(numbers[i]) ? "No number" : "Infinite value", i + 1, name));
      }
    }
    return Optional.empty();
  }
}
