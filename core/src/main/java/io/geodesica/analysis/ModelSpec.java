package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;

/**
 * What is known of a model before it is fitted, which fixes the columns of the analyses that use
 * it.
 *
 * @param columns those from which the points are read
 * @param scores the number of score columns; data of low rank give fewer components
 */
public record ModelSpec(ManifoldDefinition definition, List<String> columns, int scores) {
  public ModelSpec {
    columns = List.copyOf(columns);
    if (definition.manifold().withColumns(columns).isEmpty()
        || columns.stream().distinct().count() < columns.size()
        || scores < 1
        || scores > definition.dimension()) {
      throw new BadInputException(
          "The PGA model is damaged: its columns do not fit its manifold. Restore it from a copy,"
              + " or fit it again.");
    }
  }

  /** The format in which the model's points are held and written. */
  public PointColumns pointColumns() {
    RowSettings named = new RowSettings(columns, null, UnusableRows.FAIL, 0);
    List<Column> table =
        columns.stream().map(name -> new Column(name, Column.Type.NUMBER)).toList();
    return PointColumns.of(definition, named, table, List.of());
  }
}
