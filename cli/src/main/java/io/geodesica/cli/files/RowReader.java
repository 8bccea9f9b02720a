package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One pass over a CSV file's rows, which notes every line that it passes over. */
final class RowReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");

  /** The values of a large file may fill only part of the heap, since few of them may be wanted. */
  private static final int HEAP_OVER_VALUES = 3;

  final Census census;
  private final Lines source;
  private final char separator;
  private final Line header;
  private final int width;

  /** The number of cells that a row should have. */
  private final int named;

  private final Remark skipped = new Remark("passed over as a title or a comment");
  private final Remark incomplete =
      new Remark("fewer cells than the header; the last ones count as missing");
  private final Remark total =
      new Remark("looks like a total, but was read as a row. If it is one, delete it");
  private int rowCount;

  /** What blocks keep of a file that is too large to hold. */
  enum Kept {
    NOTHING,
    VALUES,
    CELLS
  }

  /** Takes the rows in their order. */
  interface Sink {
    void accept(Block rows) throws IOException;
  }

  /** Something to say of some lines. */
  private static final class Remark {
    final String text;
    int first;
    int count;

    Remark(String text) {
      this.text = text;
    }

    void add(int line) {
      first = count++ == 0 ? line : first;
    }
  }

  RowReader(Lines source, char separator, Line header) {
    this.source = source;
    this.separator = separator;
    this.header = header;
    width = header.cells().size();
    named = header.extent() == 0 ? width : header.extent();
    census = new Census(width);
  }

  void read(Host host, Kept kept, Sink sink) throws IOException {
    RecordSource.read(
        source,
        separator,
        kept == Kept.VALUES ? Runtime.getRuntime().maxMemory() / HEAP_OVER_VALUES : 0,
        host,
        (records, firstLine, excerpt) -> {
          Block block = rows(records, firstLine, kept == Kept.CELLS ? null : excerpt);
          if (block.size() > 0) {
            sink.accept(block);
          }
        });
  }

  int rowCount() {
    return rowCount;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Remark remark : List.of(skipped, incomplete, total)) {
      if (remark.count > 0) {
        String more = remark.count == 1 ? "" : " and " + (remark.count - 1) + " more";
        warnings.add(
            "%s, line %d%s: %s.".formatted(source.file().path, remark.first, more, remark.text));
      }
    }
    return warnings;
  }

  private Block rows(Records records, int firstLine, @Nullable Excerpt excerpt) {
    int[] places = new int[records.size()];
    int[] lines = new int[records.size()];
    int count = 0;
    for (int record = 0; record < records.size(); record++) {
      int line = firstLine + records.line(record);
      if (isRow(records, record, line)) {
        census.add(records, record);
        places[count] = record;
        lines[count++] = line;
        rowCount++;
      }
    }
    places = Arrays.copyOf(places, count);
    return new Block(
        excerpt == null ? records.copy() : null,
        excerpt,
        places,
        Arrays.copyOf(lines, count),
        spans(records, places));
  }

  private int @Nullable [] spans(Records records, int[] places) {
    int[] spans = new int[2 * places.length];
    for (int row = 0; row < places.length; row++) {
      int record = places[row];
      if (records.cellCount(record) != width || !records.isVerbatim(record)) {
        return null;
      }
      int first = records.firstCell(record);
      spans[2 * row] = records.start(record, first);
      spans[2 * row + 1] = records.end(first + width - 1);
      if (width > 1 && records.text[records.end(first)] != ',') {
        return null;
      }
    }
    return spans;
  }

  private boolean isRow(Records records, int record, int number) {
    if (number == header.number()) {
      return false;
    }
    // Nearly every line shows by its first cell that it is a row.
    String label =
        records.kind(record, 0).isNumber() ? "0" : Cells.strip(records.written(record, 0));
    if (number > header.number()
        && records.cellCount(record) == width
        && !label.isEmpty()
        && !Line.mayOpenComment(label)
        && !isTotal(label)) {
      total.count = 0;
      return true;
    }
    Line line = new Line(number, records.written(record));
    return line.extent() > 0 && isRow(separator == ' ' ? line.withCommentJoined() : line);
  }

  private boolean isRow(Line line) {
    // Only the last line can be a total.
    total.count = 0;
    if (rowCount > 1 && isTotal(line.cell(0)) && line.hasNumber()) {
      total.add(line.number());
    }
    // A full line that starts with # may be a row whose numbers are missing.
    if (line.number() > header.number()
        && (!line.isComment() || (line.cells().size() == width && !isPlainComment(line)))) {
      checkLength(line);
      return true;
    }
    if (!isPlainComment(line) && !KeypointHeader.isPart(line, header)) {
      skipped.add(line.number());
    }
    return false;
  }

  private void checkLength(Line line) {
    int cells = line.cells().size();
    if (cells > width && line.extent() > width) {
      throw new BadInputException(
          "%s, line %d has %d cells, but the header has %d. Name every column, and put quotes around cells that contain '%s'."
              .formatted(source.file().path, line.number(), line.extent(), width, separator));
    }
    if (source.inRuns() && cells < width) {
      throw new BadInputException(
          "%s, line %d has %d of %d cells, and blanks do not show which are missing. Write NA in their place."
              .formatted(source.file().path, line.number(), cells, width));
    }
    if (cells < named) {
      incomplete.add(line.number());
    }
  }

  private static boolean isTotal(String label) {
    return label.length() > 2 && TOTAL.matcher(label).matches();
  }

  /** One that cannot be a row, and so needs no warning. */
  private static boolean isPlainComment(Line line) {
    return line.extent() == 1 && line.cell(0).startsWith("# ");
  }
}
