package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is known of a model before it is fitted, which fixes the columns of the analyses that use
 * it.
 *
 * @param columns those from which the points are read
 * @param scores the number of score columns; data of low rank give fewer components
 * @param prefix what their names start with: {@link #COMPONENTS} or {@link #FEATURES}
 */
public record ModelSpec(
    ManifoldDefinition definition, List<String> columns, int scores, String prefix) {
  public static final String COMPONENTS = "PG";
  public static final String FEATURES = "T";

  public ModelSpec {
    columns = List.copyOf(columns);
    if (definition.manifold().withColumns(columns).isEmpty()
        || columns.stream().distinct().count() < columns.size()
        || !(prefix.equals(COMPONENTS) || prefix.equals(FEATURES))
        || scores < 1
        || scores > definition.dimension()) {
      throw new BadInputException(
          "The PGA model is damaged: its columns do not fit its manifold. Restore it from a copy,"
              + " or fit it again.");
    }
  }

  /** The spec of a model of principal geodesics. */
  public ModelSpec(ManifoldDefinition definition, List<String> columns, int scores) {
    this(definition, columns, scores, COMPONENTS);
  }

  /** The names of the first so many score columns. */
  List<String> scoreNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> prefix + k).toList();
  }

  /** The format in which the model's points are held and written. */
  public PointColumns pointColumns() {
    RowSettings named = new RowSettings(columns, null, UnusableRows.FAIL, 0);
    List<Column> table =
        columns.stream().map(name -> new Column(name, Column.Type.NUMBER)).toList();
    return PointColumns.of(definition, named, table, List.of());
  }
}
