package io.geodesica.cli.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Fits the words of a header to the columns below it, where it is no plain line of cells. */
final class HeaderNames {
  private HeaderNames() {}

  /** The header of a file that has none above this line. */
  static Line none(int firstLine, int width) {
    return new Line(firstLine - 1, Collections.nCopies(width, ""));
  }

  /** The names in a comment, as NumPy writes them, if it has one for each column. */
  static Optional<Line> inComment(Line comment, List<Line> rows, int width) {
    List<String> names = new ArrayList<>(comment.cells());
    names.set(0, comment.cell(0).replaceFirst("^#+\\s*(?=\\S)", ""));
    if (comment.extent() == 1 && width > 1) {
      names = withUnits(List.of(names.get(0).split("[\\s,;]+", 0)));
      if (names.size() == width - 1 && areNumbered(rows)) {
        names.add(0, "#");
      }
      boolean fit =
          names.size() == width
              && new HashSet<>(names).size() == width
              && names.stream().noneMatch(Cells::isNumber);
      return fit ? Optional.of(new Line(comment.number(), names)) : Optional.empty();
    }
    if (names.get(0).equals("#") && comment.extent() == width + 1) {
      names.remove(0);
    }
    return Optional.of(new Line(comment.number(), names)).filter(line -> line.extent() >= width);
  }

  /** Names between blanks. R writes none above its row names. */
  static Line betweenBlanks(Line header, List<Line> rows, int width) {
    List<String> names =
        header.extent() > width ? withUnits(header.cells()) : new ArrayList<>(header.cells());
    if (names.size() == width - 1
        && (areNumbered(rows) || rows.stream().noneMatch(row -> Cells.isNumber(row.cell(0))))) {
      names.add(0, "");
    }
    return new Line(header.number(), names);
  }

  /** Whether the first column counts the rows. */
  private static boolean areNumbered(List<Line> rows) {
    int first = rows.isEmpty() || rows.get(0).cell(0).equals("0") ? 0 : 1;
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).cell(0).equals(String.valueOf(first + i))) {
        return false;
      }
    }
    return rows.size() > 1;
  }

  /** A word in brackets, such as [deg], belongs to the name before it. */
  private static List<String> withUnits(List<String> words) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      boolean unit = !names.isEmpty() && word.matches("\\[.*]|\\(.*\\)");
      names.add(unit ? names.remove(names.size() - 1) + " " + word : word);
    }
    return names;
  }
}
