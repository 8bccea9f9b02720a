package io.geodesica.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.geodesica.BadInputException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One pass over a CSV file's rows, which notes every line that it passes over. */
final class RowReader implements AutoCloseable {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");

  final List<Census> counts;
  private final Lines source;
  private final char separator;
  private final Line header;
  private final Stream<Line> stream;
  private final Iterator<Line> lines;
  private final Remark skipped = new Remark("passed over as a title or a comment");
  private final Remark incomplete =
      new Remark("fewer cells than the header; the last ones count as missing");
  private final Remark total =
      new Remark("looks like a total, but was read as a row. If it is one, delete it");
  private int rowCount;

  /** A run of rows, column by column. */
  @SuppressWarnings("ArrayRecordComponent")
  record Chunk(List<CsvColumn> columns, int[] lineNumbers) {
    CsvTable table(Schema schema) {
      return new CsvTable(schema, columns, lineNumbers);
    }
  }

  /** Something to say of some lines. */
  private static final class Remark {
    final String text;
    int first;
    int count;

    Remark(String text) {
      this.text = text;
    }

    void add(Line line) {
      first = count++ == 0 ? line.number() : first;
    }
  }

  RowReader(Lines source, char separator, Line header) {
    this.source = source;
    this.separator = separator;
    this.header = header;
    counts = Stream.generate(Census::new).limit(header.cells().size()).toList();
    stream = source.split(separator);
    lines = stream.iterator();
  }

  /** Runs a step that reads lines, and puts the parser's faults into words. */
  static <T> T parsing(Lines source, Supplier<T> step) {
    try {
      return step.get();
    } catch (CsvParseException e) {
      // Only its words tell FastCSV's faults apart.
      if (String.valueOf(e.getCause()).contains("limit of " + Lines.MOST_CELLS + " fields")) {
        throw new BadInputException(
            "%s has a line of more than %s cells. Remove the columns that are not needed."
                .formatted(source.file().path, Lines.MOST_CELLS),
            e);
      }
      String place = String.valueOf(e.getMessage()).replaceAll("\\D", "");
      throw badQuote(source, place.isEmpty() ? "1" : place);
    } catch (UncheckedIOException e) {
      throw TextFile.unreadable(source.file().path, Objects.requireNonNull(e.getCause()));
    }
  }

  boolean hasNext() {
    return parsing(source, lines::hasNext);
  }

  /** The next rows, at most so many. */
  Chunk next(int most) {
    return parsing(source, () -> read(most));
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

  @Override
  public void close() {
    stream.close();
  }

  private Chunk read(int most) {
    List<CsvColumn> columns = Stream.generate(CsvColumn::new).limit(counts.size()).toList();
    IntStream.Builder numbers = IntStream.builder();
    int named = header.extent() == 0 ? header.cells().size() : header.extent();
    for (int start = rowCount; rowCount - start < most && lines.hasNext(); ) {
      Line line = lines.next();
      if (!lines.hasNext()) {
        checkLast(line);
      }
      if (line.number() > header.number() && isRow(line)) {
        add(line, columns);
        numbers.add(line.number());
        rowCount++;
        if (line.cells().size() < named) {
          incomplete.add(line);
        }
      } else if (line.number() != header.number()
          && !isPlainComment(line)
          && !KeypointHeader.isPart(line, header)) {
        skipped.add(line);
      }
    }
    return new Chunk(columns, numbers.build().toArray());
  }

  private void add(Line line, List<CsvColumn> columns) {
    List<String> cells = line.cells();
    if (cells.size() > columns.size() && line.extent() > columns.size()) {
      throw new BadInputException(
          "%s, line %d has %d cells, but the header has %d. Name every column, and put quotes around cells that contain '%s'."
              .formatted(
                  source.file().path, line.number(), line.extent(), columns.size(), separator));
    }
    if (source.inRuns() && cells.size() < columns.size()) {
      throw new BadInputException(
          "%s, line %d has %d of %d cells, and blanks do not show which are missing. Write NA in their place."
              .formatted(source.file().path, line.number(), cells.size(), columns.size()));
    }
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(c < cells.size() ? cells.get(c) : "", counts.get(c));
    }
  }

  /** A full line that starts with # may be a row whose numbers are missing. */
  private boolean isRow(Line line) {
    return !line.isComment()
        || (line.cells().size() == header.cells().size() && !isPlainComment(line));
  }

  /** One that cannot be a row, and so needs no warning. */
  private static boolean isPlainComment(Line line) {
    return line.extent() == 1 && line.cell(0).startsWith("# ");
  }

  private void checkLast(Line line) {
    // FastCSV makes the rest of the file one cell if a quote is never closed.
    if (line.cells().get(line.cells().size() - 1).lines().count() > 1
        && !source.file().endsWithQuote()) {
      throw badQuote(source, String.valueOf(line.number()));
    }
    if (rowCount > 1 && line.hasNumber() && TOTAL.matcher(line.cell(0)).matches()) {
      total.add(line);
    }
  }

  private static BadInputException badQuote(Lines source, String line) {
    return new BadInputException(
        "%s, line %s has a quote that is not closed at the end of its cell. Close it, and write quotes inside a cell twice."
            .formatted(source.file().path, line));
  }
}
