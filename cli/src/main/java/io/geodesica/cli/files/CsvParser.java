package io.geodesica.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.geodesica.BadInputException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the text of a CSV file into a table, and tells of every line that it passes over. */
public final class CsvParser {
  /** A first line that tells Excel the separator. */
  private static final Pattern HINT =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[ \\t,;]*(?=[\\r\\n])");

  private final Path file;
  private final String text;
  private final char separator;
  private final CsvOptions options;
  private final Consumer<String> warnings;

  private CsvParser(Path file, String text, CsvOptions options, Consumer<String> warnings) {
    Matcher hint = HINT.matcher(text);
    boolean hinted = hint.lookingAt();
    this.file = file;
    this.text = hinted ? text.substring(hint.end()) : text;
    this.options = options;
    this.warnings = warnings;
    if (options.separator() != null) {
      separator = options.separator();
    } else {
      separator = hinted ? hint.group(1).charAt(0) : Separator.detect(text);
    }
  }

  /** The table in this text; the file's path is for messages. */
  public static CsvTable parse(
      Path file, String text, CsvOptions options, Consumer<String> warnings) {
    try {
      return new CsvParser(file, text, options, warnings).table();
    } catch (CsvParseException e) {
      String place = String.valueOf(e.getMessage()).replaceAll("\\D", "");
      throw badQuote(file, place.isEmpty() ? "1" : place);
    }
  }

  private CsvTable table() {
    Line header = header();
    List<CsvColumn> columns = Stream.generate(CsvColumn::new).limit(header.cells().size()).toList();
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder skipped = IntStream.builder();
    IntStream.Builder incomplete = IntStream.builder();
    int named = header.extent();
    for (Iterator<Line> lines = Line.parse(text, separator).iterator(); lines.hasNext(); ) {
      Line line = lines.next();
      if (!lines.hasNext() && endsInsideQuotes(line)) {
        throw badQuote(file, String.valueOf(line.number()));
      }
      if (line.number() > header.number() && isRow(line, header)) {
        add(line, columns);
        rows.add(line.number());
        if (line.cells().size() < named) {
          incomplete.add(line.number());
        }
      } else if (line.number() != header.number() && !isPlainComment(line)) {
        skipped.add(line.number());
      }
    }
    warn(skipped, "passed over as a title or a comment");
    warn(incomplete, "fewer cells than the header; the last ones count as missing");
    return new CsvTable(
        file, name(columns, header), rows.build().toArray(), separator, options.decimalMark());
  }

  private Line header() {
    Integer chosen = options.headerLine();
    if (chosen != null) {
      return Line.parse(text, separator)
          .filter(line -> line.number() == chosen)
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "%s has no column names on line %d. Check --header-line."
                          .formatted(file, chosen)));
    }
    List<Line> sample = Separator.sample(text, separator);
    if (sample.isEmpty() && Line.parse(text, separator).findAny().isEmpty()) {
      throw new BadInputException(
          file + " is empty. It needs a line of column names, and a line for each point.");
    }
    return Header.find(file, sample);
  }

  private void add(Line line, List<CsvColumn> columns) {
    List<String> cells = line.cells();
    if (cells.size() > columns.size() && line.extent() > columns.size()) {
      throw new BadInputException(
          "%s, line %d has %d cells, but the header has %d. Name every column, and put quotes around cells that contain '%s'."
              .formatted(file, line.number(), line.extent(), columns.size(), separator));
    }
    for (int c = 0; c < columns.size(); c++) {
      columns.get(c).add(c < cells.size() ? cells.get(c) : "");
    }
  }

  private Map<String, CsvColumn> name(List<CsvColumn> columns, Line header) {
    Map<String, CsvColumn> named = new LinkedHashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      boolean unnamed = header.cell(c).isEmpty();
      String name = unnamed ? "Column " + (c + 1) : header.cell(c);
      if (!(unnamed && columns.get(c).isBlank()) && named.put(name, columns.get(c)) != null) {
        throw new BadInputException(
            "%s, line %d: two columns are named '%s'. Rename one."
                .formatted(file, header.number(), name));
      }
    }
    return named;
  }

  /** A full line that starts with # may be a row whose numbers are missing. */
  private static boolean isRow(Line line, Line header) {
    return !line.isComment()
        || (line.cells().size() == header.cells().size() && !isPlainComment(line));
  }

  /** One that cannot be a row, and so needs no warning. */
  private static boolean isPlainComment(Line line) {
    return line.extent() == 1 && line.cell(0).startsWith("# ");
  }

  /** FastCSV makes the rest of the file one cell if a quote is never closed. */
  private boolean endsInsideQuotes(Line last) {
    String cell = last.cells().get(last.cells().size() - 1);
    return cell.lines().count() > 1 && !text.stripTrailing().endsWith("\"");
  }

  private void warn(IntStream.Builder lineNumbers, String what) {
    int[] lines = lineNumbers.build().toArray();
    if (lines.length > 0) {
      String more = lines.length == 1 ? "" : " and " + (lines.length - 1) + " more";
      warnings.accept("%s, line %d%s: %s.".formatted(file, lines[0], more, what));
    }
  }

  private static BadInputException badQuote(Path file, String line) {
    return new BadInputException(
        "%s, line %s has a quote that is not closed at the end of its cell. Close it, and write quotes inside a cell twice."
            .formatted(file, line));
  }
}
