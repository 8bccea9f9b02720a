package io.geodesica.analysis.design;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A variable's value in each row.
 *
 * @param values for a factor, places in its levels
 * @param levels those of a factor, in alphabetical or numerical order
 */
@SuppressWarnings("ArrayRecordComponent")
public record Observations(Variable variable, double[] values, List<String> levels) {
  /** The values in these rows alone. */
  public Observations of(int[] rows) {
    return new Observations(
        variable, IntStream.of(rows).mapToDouble(row -> values[row]).toArray(), levels);
  }

  /** A factor's level in a row. */
  public String level(int row) {
    return levels.get((int) values[row]);
  }

  public boolean varies() {
    return DoubleStream.of(values).anyMatch(value -> value != values[0]);
  }
}
