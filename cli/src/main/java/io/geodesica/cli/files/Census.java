package io.geodesica.cli.files;

/** Counts the kinds of cell in a column, which decide how it is read. */
final class Census {
  private long numbers;
  private long words;
  private boolean blank = true;
  private long pointsOverCommas;

  /** Counts a stripped cell that is no number. */
  void other(String cell) {
    blank &= cell.isEmpty();
    words += Cells.isMissing(cell) ? 0 : 1;
  }

  /** Counts a number, with its decimal mark if that is certain. */
  void number(char mark) {
    blank = false;
    numbers++;
    pointsOverCommas += mark == Cells.NO_MARK ? 0 : mark == '.' ? 1 : -1;
  }

  /** By how many the certain decimal points outnumber the certain decimal commas. */
  long pointsOverCommas() {
    return pointsOverCommas;
  }

  /** A few stray words cost their rows, not the whole column. */
  boolean isNumeric() {
    return numbers > 0 && numbers >= words;
  }

  boolean isBlank() {
    return blank;
  }
}
