package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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
    numericColumns =
        IntStream.range(0, width)
            .filter(
                c ->
                    2 * data.stream().filter(line -> Cells.isNumber(line.cell(c))).count()
                        > data.size())
            .toArray();
  }

  /** The header among a file's first lines, of which there is at least one. */
  static Line find(Path file, List<Line> lines) {
    return new Header(file, lines).find();
  }

  private Line find() {
    int index = 0;
    while (index < lines.size() - 1 && isPreamble(lines.get(index))) {
      index++;
    }
    Line line = lines.get(index);
    if (holdsData(line)) {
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

  /** The header when the first full line is already data: a comment, as NumPy writes it. */
  private Line above(int firstRow) {
    Line row = lines.get(firstRow);
    if (firstRow > 0) {
      Line line = lines.get(firstRow - 1);
      if (line.isComment() && line.extent() >= width) {
        List<String> names = new ArrayList<>(line.cells());
        names.set(0, line.cell(0).replaceFirst("^#\\s*(?=\\S)", ""));
        return new Line(line.number(), names);
      }
      if (line.extent() > 1 && !line.isComment()) {
        return line;
      }
    }
    throw new BadInputException(
        "%s, line %d has numbers where the column names should be. Add a line of names above it, or give --header-line %d if these are the names."
            .formatted(file, row.number(), row.number()));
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

  private boolean holdsNames(Line line) {
    return inNumericColumns(line, cell -> !Cells.isNumber(cell) && !Cells.isMissing(cell));
  }

  private boolean inNumericColumns(Line line, Predicate<String> test) {
    return numericColumns.length > 0
        && IntStream.of(numericColumns).mapToObj(line::cell).allMatch(test);
  }
}
