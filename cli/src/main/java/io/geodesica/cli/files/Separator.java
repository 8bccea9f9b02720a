package io.geodesica.cli.files;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.List;

/** Finds the character between the cells of a CSV file. */
final class Separator {
  /** A tie goes to the earlier one, since commas also occur inside names and numbers. */
  private static final String CANDIDATES = "\t;|,";

  private Separator() {}

  /** The candidate that splits the most lines into equally many cells. */
  static char detect(Samples text) {
    if (hasOnlyCommas(text.by(','))) {
      return ',';
    }
    if (isOneColumn(text.by(';'))) {
      return ';';
    }
    char best = ',';
    long mostLines = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      List<Line> lines = text.by(CANDIDATES.charAt(i));
      long agreeing = agreeingLines(lines);
      if (agreeing > mostLines) {
        best = CANDIDATES.charAt(i);
        mostLines = agreeing;
      }
    }
    List<Line> spaced = hasEmptyCells(text) ? text.by(' ') : text.byRuns();
    return areBlanksBetter(spaced, text.by(best)) ? ' ' : best;
  }

  /**
   * Whether spaces stand one between each two cells, with nothing between them for a missing one.
   */
  static boolean hasEmptyCells(Samples text) {
    List<Line> single = rows(text.by(' '));
    return agreeingLines(single) == single.size() && agreeingLines(text.byRuns()) < single.size();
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

  /** Whether commas part cells, and nothing else could. This saves wide files most samples. */
  private static boolean hasOnlyCommas(List<Line> lines) {
    for (Line line : lines) {
      for (String cell : line.cells()) {
        for (int i = 0; i < cell.length(); i++) {
          char c = cell.charAt(i);
          if (c <= ' ' || c == ';' || c == '|' || c == '\u00A0') {
            return false;
          }
        }
      }
    }
    return lines.size() > 1
        && lines.stream().allMatch(line -> line.cells().size() == lines.get(0).cells().size())
        && lines.get(0).cells().size() > 1
        && !Cells.isNumber(String.join(",", lines.get(0).cells()));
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
