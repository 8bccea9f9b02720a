package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Lines of CSV in UTF-8, with quotes only where a cell needs them. */
final class CsvText {
  private byte[] bytes = new byte[1 << 12];
  private int length;
  private boolean inLine;

  static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    return false;
  }

  void add(String cell) {
    // Other programs take a line that starts with # for a comment.
    boolean quoted = needsQuotes(cell) || (!inLine && cell.startsWith("#"));
    addVerbatim(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
  }

  /** Adds a cell that is known to need no quotes. */
  void addVerbatim(String cell) {
    byte[] encoded = cell.getBytes(UTF_8);
    addVerbatim(encoded, 0, encoded.length);
  }

  /** Adds a cell, or several between commas. */
  void addVerbatim(byte[] text, int start, int end) {
    reserve(end - start + 1);
    if (inLine) {
      bytes[length++] = ',';
    }
    System.arraycopy(text, start, bytes, length, end - start);
    length += end - start;
    inLine = true;
  }

  void endLine() {
    reserve(1);
    bytes[length++] = '\n';
    inLine = false;
  }

  /** Writes the lines, and forgets them. */
  void moveTo(OutputStream file) throws IOException {
    file.write(bytes, 0, length);
    length = 0;
  }

  private void reserve(int more) {
    if (bytes.length - length < more) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, 2 * bytes.length));
    }
  }
}
