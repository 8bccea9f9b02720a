package io.geodesica.cli.files;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Finds the character between the cells of a CSV file. */
final class Separator {
  /** A tie goes to the earlier one, since commas also occur inside names and numbers. */
  private static final String CANDIDATES = "\t;|,";

  private static final int SAMPLE_LINES = 200;

  private Separator() {}

  /** The candidate that splits the most lines into equally many cells. */
  static char detect(Lines text) {
    if (isOneColumn(sample(text, ';'))) {
      return ';';
    }
    char best = ',';
    long mostLines = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      List<Line> lines = sample(text, CANDIDATES.charAt(i));
      long agreeing = agreeingLines(lines);
      if (agreeing > mostLines) {
        best = CANDIDATES.charAt(i);
        mostLines = agreeing;
      }
    }
    Lines spaced = hasEmptyCells(text) ? text : text.byRuns();
    return areBlanksBetter(sample(spaced, ' '), sample(text, best)) ? ' ' : best;
  }

  /**
   * Whether spaces stand one between each two cells, with nothing between them for a missing one.
   */
  static boolean hasEmptyCells(Lines text) {
    List<Line> single = rows(sample(text, ' '));
    return agreeingLines(single) == single.size()
        && agreeingLines(sample(text.byRuns(), ' ')) < single.size();
  }

  /** Blanks also stand inside cells, so they win only by leaving fewer cells that are no number. */
  private static boolean areBlanksBetter(List<Line> byBlanks, List<Line> byOther) {
    List<Line> split = data(byBlanks);
    List<Line> other = data(byOther);
    if (split.isEmpty() || 2 * agreeingLines(split) <= split.size()) {
      return false;
    }
    if (other.stream().allMatch(line -> line.cells().size() == 1)) {
      // Under a name of one word, 1 234 is one number.
      boolean oneName = rows(byBlanks).get(0).extent() == 1;
      return split.stream().anyMatch(Line::hasNumber)
          && !(oneName && other.stream().allMatch(Line::hasNumber));
    }
    return 2 * agreeingLines(other) <= other.size()
        ? words(split) <= words(other)
        : words(split) < words(other) && split.stream().noneMatch(Separator::hasOtherSeparator);
  }

  private static boolean hasOtherSeparator(Line line) {
    return line.cells().stream()
        .anyMatch(
            cell -> cell.endsWith(",") || (!Cells.isNumber(cell) && cell.matches(".*[,;|].*")));
  }

  private static long words(List<Line> lines) {
    return lines.stream()
        .flatMap(line -> line.cells().stream())
        .filter(cell -> !Cells.isNumber(Cells.strip(cell)))
        .count();
  }

  /** The later half of the lines, which lies below any title and names. */
  private static List<Line> data(List<Line> lines) {
    List<Line> rows = rows(lines);
    return rows.subList(rows.size() / 2, rows.size());
  }

  private static List<Line> rows(List<Line> lines) {
    return lines.stream().filter(line -> !line.isComment()).toList();
  }

  /** The first lines, as far as they can be parsed with this separator. */
  static List<Line> sample(Lines text, char separator) {
    List<Line> lines = new ArrayList<>();
    try (Stream<Line> all = text.split(separator)) {
      all.limit(SAMPLE_LINES).forEachOrdered(lines::add);
      return lines;
    } catch (CsvParseException e) {
      return lines;
    }
  }

  /** Numbers whose commas are decimal marks, as one name shows, or a line such as 3 or 1,05. */
  private static boolean isOneColumn(List<Line> lines) {
    return lines.stream().allMatch(line -> line.cells().size() == 1)
        && lines.stream().anyMatch(line -> line.hasNumber() && line.cell(0).contains(","))
        && lines.stream().allMatch(line -> line.hasNumber() || !line.cell(0).contains(","))
        && lines.stream().anyMatch(line -> !line.cell(0).matches("#.* .* .*|[^,]*,(?!0\\d).*"));
  }

  private static long agreeingLines(List<Line> lines) {
    var counts =
        lines.stream()
            .filter(line -> line.cells().size() > 1 && !line.isComment())
            .collect(groupingBy(line -> line.cells().size(), counting()));
    return counts.isEmpty() ? 0 : Collections.max(counts.values());
  }
}
