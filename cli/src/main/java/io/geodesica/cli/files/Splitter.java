package io.geodesica.cli.files;

/**
 * Splits whole lines of UTF-8 into cells, without a String for any plain number. It knows only
 * records of one line, whose quotes enclose whole cells. {@link Lines} reads all others.
 *
 * @param inRuns whether a run of blanks would part two cells
 */
record Splitter(byte separator, boolean inRuns) {
  /** The answer for a text that is not so simple. */
  static final int DECLINED = -1;

  static boolean knows(char separator) {
    return ",;\t| ".indexOf(separator) >= 0;
  }

  /** Finds the records in their text, counts their lines from 0, and gives the number of lines. */
  int split(Records records) {
    records.clear();
    byte[] text = records.text;
    text[records.length] = '\n';
    int line = 0;
    for (int at = 0; at < records.length; line++) {
      if (!Records.isLineEnd(text[at])) {
        records.startRecord(at, line);
        at = cells(records, at);
        if (at < 0 || records.cellCount(records.size() - 1) > Lines.MOST_CELLS) {
          return DECLINED;
        }
      }
      at += text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1;
    }
    return line;
  }

  /** Adds the cells of the line that starts here, and gives its end. */
  private int cells(Records records, int start) {
    int end = start - 1;
    do {
      int at = end + 1;
      end = records.addNumber(at, separator);
      end = end < 0 ? other(records, at) : end;
    } while (end >= 0 && records.text[end] == separator);
    return end;
  }

  private int other(Records records, int start) {
    byte[] text = records.text;
    int end;
    if (text[start] == '"') {
      int quote = next(text, start + 1, (byte) '"');
      end = quote + 1;
      if (text[quote] != '"' || next(text, end, separator) != end) {
        return DECLINED;
      }
    } else {
      end = next(text, start, separator);
    }
    String cell = records.cellText(start, end);
    if (inRuns && (start == end || cell.indexOf('\t') >= 0 || cell.indexOf('\u00A0') >= 0)) {
      return DECLINED;
    }
    records.addOther(end, cell);
    return end;
  }

  /** The next place of this character, or else the end of the line. */
  private static int next(byte[] text, int from, byte character) {
    int at = from;
    while (text[at] != character && !Records.isLineEnd(text[at])) {
      at++;
    }
    return at;
  }
}
