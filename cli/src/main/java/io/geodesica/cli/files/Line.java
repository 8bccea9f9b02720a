package io.geodesica.cli.files;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A record of a CSV file.
 *
 * @param number the line on which it starts, from 1
 */
record Line(int number, List<String> cells) {
  private static final Pattern MARKER = Pattern.compile("^([#%!@;]+|//)\\s*");

  /** The cell without padding; empty beyond the end of the line. */
  String cell(int column) {
    return column < cells.size() ? Cells.strip(cells.get(column)) : "";
  }

  /** The number of cells up to the last one that is not blank. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cell(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  boolean hasNumber() {
    return cells.stream().map(Cells::strip).anyMatch(Cells::isNumber);
  }

  static boolean mayOpenComment(String firstCell) {
    return "#%!@;/".indexOf(firstCell.charAt(0)) >= 0;
  }

  /** Between blanks, a comment falls into words. This makes it one cell again, behind "# ". */
  Line withCommentJoined() {
    String first = cell(0);
    if (first.isEmpty() || !mayOpenComment(first) || isRowWithLabel()) {
      return this;
    }
    return new Line(
        number, List.of("# " + MARKER.matcher(String.join(" ", cells)).replaceFirst("")));
  }

  private boolean isRowWithLabel() {
    return !MARKER.matcher(cell(0)).matches()
        && (Cells.isMissing(cell(0))
            || cell(0).charAt(0) == '/'
            || 2 * cells.stream().filter(Cells::isNumber).count() >= cells.size());
  }

  /** A row whose label starts with # is no comment: it has numbers too. */
  boolean isComment() {
    return cell(0).startsWith("#") && !Cells.isMissing(cell(0)) && !hasNumber();
  }
}
