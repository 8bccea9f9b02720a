package io.geodesica.cli.files;

/** What a cell holds, as far as the cell alone tells. */
enum CellKind {
  /** A number without a decimal mark. */
  WHOLE,
  POINT,
  COMMA,
  /** A number such as 1.234, whose point could also group thousands. */
  POINT_OR_GROUP,
  COMMA_OR_GROUP,
  BLANK,
  /** One of the usual ways to say that there is no number. */
  MISSING,
  WORD;

  static CellKind ofNumber(char mark, boolean ambiguous) {
    if (mark == '.') {
      return ambiguous ? POINT_OR_GROUP : POINT;
    }
    if (mark == ',') {
      return ambiguous ? COMMA_OR_GROUP : COMMA;
    }
    return WHOLE;
  }

  /** The kind of a stripped cell that is no number. */
  static CellKind ofOther(String cell) {
    return cell.isEmpty() ? BLANK : Cells.isMissing(cell) ? MISSING : WORD;
  }

  boolean isNumber() {
    return compareTo(BLANK) < 0;
  }

  /** The kind of cell that would group thousands, if decimals have this mark. */
  static CellKind groupingBeside(char mark) {
    return mark == '.' ? COMMA_OR_GROUP : POINT_OR_GROUP;
  }

  boolean groupsBeside(char mark) {
    return this == groupingBeside(mark);
  }

  /** Its place in a set of kinds that is held in an int. */
  @SuppressWarnings("EnumOrdinal")
  int bit() {
    return 1 << ordinal();
  }
}
