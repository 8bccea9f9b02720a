package io.geodesica.cli.files;

import java.io.IOException;
import java.io.Reader;

/** Text with each run of blanks between two cells as one space, and none at the ends of a line. */
final class BlankRuns extends Reader {
  private final Reader source;
  private final char[] block = new char[1 << 13];
  private int next;
  private int end;

  private boolean inLine;
  private boolean afterBlank;
  private boolean quotedCell;
  private boolean inQuotes;

  BlankRuns(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] into, int start, int length) throws IOException {
    int count = 0;
    while (count < length && hasNext()) {
      char c = block[next];
      boolean lineEnd = c == '\n' || c == '\r';
      if (!inQuotes && (c == ' ' || c == '\t' || c == '\u00A0')) {
        afterBlank = inLine;
        next++;
      } else if (afterBlank && !lineEnd) {
        into[start + count++] = ' ';
        afterBlank = false;
        inLine = false;
      } else {
        // Only a quote at the start of a cell opens one: in 12°30'15" it stands for seconds.
        quotedCell = inLine ? quotedCell : c == '"';
        inQuotes ^= quotedCell && c == '"';
        inLine = inQuotes || !lineEnd;
        afterBlank = false;
        into[start + count++] = c;
        next++;
      }
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean hasNext() throws IOException {
    if (next == end) {
      next = 0;
      end = Math.max(0, source.read(block));
    }
    return next < end;
  }
}
