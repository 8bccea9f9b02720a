package io.geodesica.analysis;

import io.geodesica.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a table become points.
 *
 * @param columns the coordinates' columns, in the manifold's order; empty to have them guessed
 * @param weights the column of weights, or null to weigh all rows alike
 * @param unusableRows what to do with a row that gives no result
 * @param tolerance how far off the manifold a point may lie and still be moved onto it, as a
 *     fraction of the manifold's size at the data; infinite to move every point
 */
public record RowSettings(
    List<String> columns, @Nullable String weights, UnusableRows unusableRows, double tolerance) {
  /** Guessed columns, no weights, and room for coordinates rounded to two or three decimals. */
  public static final RowSettings DEFAULT =
      new RowSettings(List.of(), null, UnusableRows.LEAVE_OUT, 0.01);

  public RowSettings {
    columns = List.copyOf(columns);
    if (!(tolerance >= 0)) {
      throw new BadInputException(
          "The tolerance is " + tolerance + ". Use 0 or more, such as the default of 0.01.");
    }
  }
}
