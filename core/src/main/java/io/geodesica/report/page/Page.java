package io.geodesica.report.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows. The names of this record's parts, and of theirs, are the stored format.
 *
 * @param notes whole sentences
 * @param rows the names of the rows that are shown
 * @param ids their IDs, by which a host selects them
 * @param indices their places in the table
 * @param outliers the places in these lists of those that were added to an even sample
 */
@SuppressWarnings("ArrayRecordComponent")
public record Page(
    String title,
    List<String> notes,
    List<String> warnings,
    List<String> rows,
    List<String> ids,
    int[] indices,
    int[] outliers,
    @Nullable Colouring colouring,
    List<Panel> panels) {
  /** A page that shows no rows. */
  public Page(String title, List<String> notes, List<String> warnings, List<Panel> panels) {
    this(title, notes, warnings, List.of(), List.of(), new int[0], new int[0], null, panels);
  }
}
