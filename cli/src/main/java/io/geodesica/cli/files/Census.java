package io.geodesica.cli.files;

/** Counts the kinds of cell in each column, which decide how it is read. */
final class Census {
  private static final int KINDS = CellKind.values().length;

  final int width;
  private final int[] counts;

  Census(int width) {
    this.width = width;
    counts = new int[KINDS * width];
  }

  void add(Records records, int record) {
    int first = records.firstCell(record);
    int cells = Math.min(width, records.cellCount(record));
    for (int column = 0; column < cells; column++) {
      counts[KINDS * column + records.kindIndex(first + column)]++;
    }
  }

  /** By how many the certain decimal points outnumber the certain decimal commas. */
  long pointsOverCommas(int column) {
    return count(column, CellKind.POINT) - count(column, CellKind.COMMA);
  }

  /** A few stray words cost their rows, not the whole column. */
  boolean isNumeric(int column) {
    long numbers = numbers(column);
    return numbers > 0 && numbers >= count(column, CellKind.WORD);
  }

  boolean isBlank(int column) {
    return numbers(column) + count(column, CellKind.MISSING) + count(column, CellKind.WORD) == 0;
  }

  private long numbers(int column) {
    return count(column, CellKind.WHOLE)
        + count(column, CellKind.POINT)
        + count(column, CellKind.COMMA)
        + count(column, CellKind.POINT_OR_GROUP)
        + count(column, CellKind.COMMA_OR_GROUP);
  }

  @SuppressWarnings("EnumOrdinal")
  private long count(int column, CellKind kind) {
    return counts[KINDS * column + kind.ordinal()];
  }
}
