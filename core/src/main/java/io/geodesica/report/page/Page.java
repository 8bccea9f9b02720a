package io.geodesica.report.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows. The names of this record's parts, and of theirs, are the stored format.
 *
 * @param notes whole sentences
 * @param rows the names of the rows that are shown
 */
public record Page(
    String title,
    List<String> notes,
    List<String> warnings,
    List<String> rows,
    @Nullable Colouring colouring,
    List<Panel> panels) {}
