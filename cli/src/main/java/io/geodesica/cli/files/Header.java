package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the line of column names, below any title and comments. */
final class Header {
  private final Path file;
  private final List<Line> lines;

  /** The number of cells that a row of data usually fills. */
  private final int width;

  private final int[] numericColumns;

  private Header(Path file, List<Line> lines) {
    this.file = file;
    this.lines = lines;
    List<Line> data = lines.stream().filter(Line::hasNumber).toList();
    int[] extents =
        (data.isEmpty() ? lines : data).stream().mapToInt(Line::extent).sorted().toArray();
    width = extents[extents.length / 2];
    int[] numbers = new int[width];
    for (Line line : data) {
      for (int c = 0; c < width; c++) {
        numbers[c] += Cells.isNumber(line.cell(c)) ? 1 : 0;
      }
    }
    numericColumns = IntStream.range(0, width).filter(c -> 2 * numbers[c] > data.size()).toArray();
  }

  /** The column names. They are blank if the file has none and the options give none. */
  static Line of(Lines source, List<Line> sample, char separator, CsvOptions options) {
    Path file = source.file().path;
    if (sample.isEmpty()) {
      // A first line that cannot be parsed has its own message.
      lineAt(source, separator, line -> true);
      throw new BadInputException(file + " is empty. It needs a line for each point.");
    }
    Header finder = new Header(file, sample);
    Integer chosen = options.headerLine();
    Optional<Line> keypoints =
        KeypointHeader.find(sample).filter(line -> chosen == null || line.number() == chosen);
    Line header;
    if (keypoints.isPresent()) {
      header = keypoints.get();
    } else if (chosen == null) {
      header = finder.find();
    } else if (chosen == 0) {
      header = finder.none(0);
    } else {
      Line line =
          lineAt(source, separator, each -> each.number() == chosen)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "%s has no column names on line %d. Check --header-line."
                              .formatted(file, chosen)));
      header = line.isComment() ? finder.inComment(line).orElse(line) : line;
    }
    if (!options.names().isEmpty()) {
      return finder.renamed(header, options.names());
    }
    return source.inRuns() ? finder.betweenBlanks(header) : header;
  }

  private static Optional<Line> lineAt(Lines source, char separator, Predicate<Line> test) {
    try (Stream<Line> all = source.split(separator)) {
      return source.parsing(() -> all.filter(test).findFirst());
    }
  }

  private Line find() {
    int index = 0;
    while (index < lines.size() - 1 && isPreamble(lines.get(index))) {
      index++;
    }
    Line line = lines.get(index);
    if (holdsData(line) || (numericColumns.length == 0 && holdsAngle(line))) {
      return above(index);
    }
    Line next = lines.stream().skip(index + 1).filter(l -> !l.isComment()).findFirst().orElse(line);
    // A single word in a column of numbers is more likely a slip than a header.
    if (!next.equals(line) && numericColumns.length > 1 && holdsNames(next)) {
      throw new BadInputException(
          "%s: lines %d and %d could both be the column names. Delete the other one, or choose with --header-line."
              .formatted(file, line.number(), next.number()));
    }
    return line;
  }

  /** The header when the first full line is already data: a comment, a short line, or none. */
  private Line above(int firstRow) {
    if (firstRow > 0) {
      Line line = lines.get(firstRow - 1);
      Optional<Line> names =
          line.isComment() ? inComment(line) : Optional.of(line).filter(l -> l.extent() > 1);
      if (names.isPresent()) {
        return names.get();
      }
    }
    Line row = lines.get(firstRow);
    if (mayBeNames(row)) {
      throw new BadInputException(
          "%s, line %2$d has whole numbers that could be the column names or a point. Give --header-line %2$d if they are names, and else --header-line 0."
              .formatted(file, row.number()));
    }
    return none(firstRow);
  }

  /** Counting numbers, as pandas writes for names, or rising ones above fractions, as years are. */
  private boolean mayBeNames(Line line) {
    if (!isWhole(line)) {
      return false;
    }
    long[] values =
        IntStream.of(numericColumns)
            .mapToObj(line::cell)
            .filter(cell -> !cell.isEmpty())
            .mapToLong(Long::parseLong)
            .toArray();
    int count = values.length;
    boolean rise = IntStream.range(1, count).allMatch(i -> values[i] > values[i - 1]);
    boolean counting = count > 1 && values[0] <= 1 && values[count - 1] - values[0] == count - 1;
    List<Line> rows = below(line);
    boolean aboveFractions = !rows.isEmpty() && rows.stream().noneMatch(this::isWhole);
    return rise
        && (counting
            ? count > 2 || aboveFractions
            : aboveFractions && (count > 2 || count < width));
  }

  private boolean isWhole(Line line) {
    return inNumericColumns(line, cell -> cell.matches("\\d{0,9}"));
  }

  private Line none(int from) {
    List<Line> rows = lines.stream().skip(from).filter(line -> !isPreamble(line)).toList();
    int most = rows.stream().mapToInt(Line::extent).max().orElse(width);
    return HeaderNames.none(rows.isEmpty() ? 1 : rows.get(0).number(), most);
  }

  private Optional<Line> inComment(Line comment) {
    return HeaderNames.inComment(comment, below(comment), width);
  }

  /** A name with a blank in it would shift all the later ones. */
  private Line betweenBlanks(Line header) {
    Line fitted = HeaderNames.betweenBlanks(header, below(header), width);
    if (header.extent() > 0 && fitted.cells().size() != width && !below(header).isEmpty()) {
      throw new BadInputException(
          "%s, line %d has %d names above %d columns. Put quotes around names that contain blanks, or give --names."
              .formatted(file, header.number(), fitted.cells().size(), width));
    }
    return header.extent() > 0 ? fitted : header;
  }

  private Line renamed(Line header, List<String> names) {
    if (names.size() != width && names.size() != header.cells().size()) {
      throw new BadInputException(
          "--names has %d names, but %s has %d columns. Give one for each."
              .formatted(names.size(), file, width));
    }
    return new Line(header.number(), names);
  }

  private List<Line> below(Line header) {
    return lines.stream().filter(l -> l.number() > header.number() && !l.isComment()).toList();
  }

  /** A spreadsheet pads a title with empty cells, so these do not count. */
  private boolean isPreamble(Line line) {
    return line.isComment()
        || (!holdsData(line) && (line.cells().size() < width || (line.extent() == 1 && width > 1)));
  }

  private boolean holdsData(Line line) {
    return line.hasNumber()
        && inNumericColumns(line, cell -> Cells.isNumber(cell) || Cells.isMissing(cell));
  }

  /** Such as 12.5S or 12°30', which is no name. */
  private static boolean holdsAngle(Line line) {
    return line.cells().stream()
        .anyMatch(cell -> cell.matches(" *[NSEW-]? ?\\d+([.,]\\d+)?( ?[NSEW]|°.*)"));
  }

  private boolean holdsNames(Line line) {
    return inNumericColumns(line, cell -> !Cells.isNumber(cell) && !Cells.isMissing(cell));
  }

  private boolean inNumericColumns(Line line, Predicate<String> test) {
    return numericColumns.length > 0
        && IntStream.of(numericColumns).mapToObj(line::cell).allMatch(test);
  }
}
