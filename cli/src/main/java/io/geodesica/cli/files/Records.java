package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A run of a file's records: their text in UTF-8, and each cell's place, kind and value. It can be
 * filled again and again. Cells are numbered through all the records.
 */
final class Records {
  private static final CellKind[] KINDS = CellKind.values();

  /** Beside a cell's kind: a result cannot take its bytes as they are. */
  private static final int RESPELLED = 1 << 6;

  /** The cells, one byte apart. A cell that starts with a quote stands between two. */
  byte[] text = new byte[Digits.PADDING];

  int length;

  private final Digits digits = new Digits();

  private int size;
  private int[] starts = new int[1];
  private int[] lines = new int[1];
  private int[] firstCells = new int[2];
  private final BitSet respelled = new BitSet();

  private int cells;
  private int[] ends = new int[1];
  private byte[] kinds = new byte[1];
  private double[] values = new double[1];
  private int kindsSeen;

  /** Forgets the records, but not the text. */
  void clear() {
    size = 0;
    cells = 0;
    kindsSeen = 0;
    respelled.clear();
  }

  /** Makes room for a text of this length. */
  void reserve(int bytes) {
    if (text.length < bytes + Digits.PADDING) {
      text = Arrays.copyOf(text, Math.max(bytes + Digits.PADDING, text.length + text.length / 2));
    }
  }

  void startRecord(int start, int line) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      lines = Arrays.copyOf(lines, 2 * size);
      firstCells = Arrays.copyOf(firstCells, 2 * size + 1);
    }
    starts[size] = start;
    lines[size] = line;
    firstCells[size++] = cells;
  }

  /** Adds a record at the end of the text. */
  void append(int line, List<String> record) {
    startRecord(length, line);
    for (String cell : record) {
      byte[] bytes = (cell.startsWith("\"") ? '"' + cell + '"' : cell).getBytes(UTF_8);
      int end = length + bytes.length;
      reserve(end);
      System.arraycopy(bytes, 0, text, length, bytes.length);
      text[end] = ',';
      if (digits.read(text, length, (byte) ',') == end) {
        add(end, digits.kind, digits.value, false);
      } else {
        addOther(end, cell);
      }
      length = end + 1;
    }
  }

  /** Adds the cell that starts here if it is a plain number, and gives its end, or else -1. */
  int addNumber(int start, byte separator) {
    int end = digits.read(text, start, separator);
    if (end < 0 || (text[end] != separator && !isLineEnd(text[end]))) {
      return -1;
    }
    CellKind kind = digits.kind;
    add(end, kind, digits.value, kind == CellKind.COMMA || kind == CellKind.COMMA_OR_GROUP);
    return end;
  }

  /** Adds a cell of any kind. */
  void addOther(int end, String written) {
    char first = written.isEmpty() ? 'a' : written.charAt(0);
    boolean letter = (first | ' ') >= 'a' && (first | ' ') <= 'z';
    String cell = letter ? Cells.strip(written) : Cells.plain(Cells.strip(written));
    char mark = Cells.decimalMark(cell);
    double value = letter ? Double.NaN : Cells.number(cell, mark);
    boolean asItIs = letter && text[start(size - 1, cells)] != '"' && !CsvText.needsQuotes(written);
    if (Double.isNaN(value)) {
      add(end, CellKind.ofOther(cell), value, !asItIs);
    } else {
      add(end, CellKind.ofNumber(mark, Cells.isAmbiguous(cell)), value, true);
    }
  }

  @SuppressWarnings("EnumOrdinal")
  private void add(int end, CellKind kind, double value, boolean respell) {
    if (cells == ends.length) {
      ends = Arrays.copyOf(ends, 2 * cells);
      kinds = Arrays.copyOf(kinds, 2 * cells);
      values = Arrays.copyOf(values, 2 * cells);
    }
    if (respell) {
      respelled.set(size - 1);
    }
    ends[cells] = end;
    kinds[cells] = (byte) (kind.ordinal() | (respell ? RESPELLED : 0));
    kindsSeen |= kind.bit();
    values[cells++] = value;
  }

  static boolean isLineEnd(byte character) {
    return character == '\n' || character == '\r';
  }

  /** A copy without spare room. */
  Records copy() {
    Records copy = new Records();
    copy.text = Arrays.copyOf(text, length);
    copy.length = length;
    copy.size = size;
    copy.starts = Arrays.copyOf(starts, size);
    copy.lines = Arrays.copyOf(lines, size);
    copy.firstCells = Arrays.copyOf(firstCells, size);
    copy.respelled.or(respelled);
    copy.cells = cells;
    copy.kindsSeen = kindsSeen;
    copy.ends = Arrays.copyOf(ends, cells);
    copy.kinds = Arrays.copyOf(kinds, cells);
    copy.values = Arrays.copyOf(values, cells);
    return copy;
  }

  int size() {
    return size;
  }

  int line(int record) {
    return lines[record];
  }

  int firstCell(int record) {
    return firstCells[record];
  }

  /** The kinds of all the cells, as {@link CellKind#bit} has them. */
  int kinds() {
    return kindsSeen;
  }

  int cellCount() {
    return cells;
  }

  int cellCount(int record) {
    return (record + 1 < size ? firstCells[record + 1] : cells) - firstCells[record];
  }

  /** Whether a result can take all the record's cells byte for byte. */
  boolean isVerbatim(int record) {
    return !respelled.get(record);
  }

  boolean isVerbatimCell(int cell) {
    return (kinds[cell] & RESPELLED) == 0;
  }

  int start(int record, int cell) {
    return cell == firstCells[record] ? starts[record] : ends[cell - 1] + 1;
  }

  int end(int cell) {
    return ends[cell];
  }

  int kindIndex(int cell) {
    return kinds[cell] & ~RESPELLED;
  }

  CellKind kind(int record, int column) {
    return column < cellCount(record)
        ? KINDS[kindIndex(firstCells[record] + column)]
        : CellKind.BLANK;
  }

  /** The number with any lone point or comma as its decimal mark, or NaN. */
  double value(int record, int column) {
    if (column >= cellCount(record)) {
      return Double.NaN;
    }
    int cell = firstCells[record] + column;
    double value = values[cell];
    if (Double.isNaN(value) && kind(record, column).isNumber()) {
      value = Digits.longValue(text, start(record, cell), ends[cell]);
    }
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The {@link #value} of each of the record's cells. */
  double[] values(int record) {
    int first = firstCells[record];
    double[] row = Arrays.copyOfRange(values, first, first + cellCount(record));
    for (int column = 0; column < row.length; column++) {
      if (!Double.isFinite(row[column])) {
        row[column] = value(record, column);
      }
    }
    return row;
  }

  /** The cell without its quotes; empty beyond the end of the record. */
  String written(int record, int column) {
    if (column >= cellCount(record)) {
      return "";
    }
    int cell = firstCells[record] + column;
    return cellText(start(record, cell), ends[cell]);
  }

  String cellText(int start, int end) {
    int quote = start < end && text[start] == '"' ? 1 : 0;
    return new String(text, start + quote, end - start - 2 * quote, UTF_8);
  }

  List<String> written(int record) {
    return IntStream.range(0, cellCount(record)).mapToObj(c -> written(record, c)).toList();
  }
}
