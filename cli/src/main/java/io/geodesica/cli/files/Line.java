package io.geodesica.cli.files;

import java.util.List;

/**
 * A record of a CSV file.
 *
 * @param number the line on which it starts, from 1
 */
record Line(int number, List<String> cells) {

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

  /** A row whose label starts with # is no comment: it has numbers too. */
  boolean isComment() {
    return cell(0).startsWith("#") && !Cells.isMissing(cell(0)) && !hasNumber();
  }
}
