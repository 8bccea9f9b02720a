package io.geodesica.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with no columns and no rows. */
record EmptyTable() implements Table {
  @Override
  public List<Column> columns() {
    return List.of();
  }

  @Override
  public int rowCount() {
    return 0;
  }

  @Override
  public String rowName(int row) {
    throw new IndexOutOfBoundsException(row);
  }

  @Override
  public double[][] numbers(List<String> columns) {
    return new double[0][];
  }

  @Override
  public List<@Nullable String> labels(String column) {
    return List.of();
  }
}
