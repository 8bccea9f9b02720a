package io.geodesica.analysis.rows;

import io.geodesica.BadInputException;
import io.geodesica.analysis.RowFault;
import io.geodesica.analysis.messages.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How many rows of a table gave no result. The tallies of a table's chunks add up.
 *
 * @param first the first such row with its reason, if there is one
 */
public record Tally(long rows, long rejected, @Nullable String first) {
  public static final Tally NONE = new Tally(0, 0, null);

  public Tally plus(Tally later) {
    return new Tally(
        rows + later.rows, rejected + later.rejected, first == null ? later.first : first);
  }

  /**
   * Fails if there are rows and none is usable.
   *
   * @param advice for a reason that does not give its own remedy, after a semicolon
   * @param alternative what follows in any case
   */
  public void requireSome(String advice, String alternative, @Nullable RowFault cause) {
    if (rows > 0 && rejected == rows) {
      boolean hasRemedy = first != null && first.contains("; ");
      throw new BadInputException(
          "No row can be used. The first is "
              + first
              + (hasRemedy ? "." : ". " + advice)
              + alternative,
          cause);
    }
  }

  /** The one warning that counts the unusable rows. */
  public Optional<String> warning() {
    return rejected == 0
        ? Optional.empty()
        : Optional.of(
            "Left out %s of %s, whose Status gives the reason. The first is %s."
                .formatted(rejected, Words.count(rows, "row"), first));
  }
}
