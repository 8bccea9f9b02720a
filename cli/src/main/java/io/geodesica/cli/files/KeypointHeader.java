package io.geodesica.cli.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A header of several lines, as DeepLabCut and spreadsheets of landmarks have it: the points' names
 * above a line that repeats x and y.
 */
final class KeypointHeader {
  private static final int MOST_LINES = 5;

  private KeypointHeader() {}

  /** The last of those lines with names such as nose_x, if a file's first lines are such. */
  static Optional<Line> find(List<Line> lines) {
    return IntStream.range(1, Math.min(lines.size(), MOST_LINES))
        .filter(i -> places(lines.get(i), "x").length > 1 && places(lines.get(i), "y").length > 1)
        .mapToObj(i -> joined(lines.subList(0, i), lines.get(i)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Whether this line has words above the points of such a header. */
  static boolean isPart(Line line, Line header) {
    return line.number() < header.number()
        && IntStream.range(1, line.extent())
            .anyMatch(c -> header.cell(c).matches("(?i).+_x") && !line.cell(c).isEmpty());
  }

  private static Optional<Line> joined(List<Line> above, Line axes) {
    int[] xs = places(axes, "x");
    // A line that says the same of all points, such as the scorer's, tells none apart.
    List<Line> telling =
        above.stream()
            .filter(line -> line.extent() > xs[1])
            .filter(
                line -> IntStream.of(xs).anyMatch(c -> !over(line, c).equals(over(line, xs[0]))))
            .toList();
    List<String> names = new ArrayList<>();
    for (int c = 0; c < axes.cells().size(); c++) {
      StringBuilder name = new StringBuilder(axes.cell(c));
      for (int i = telling.size() - 1; i >= 0; i--) {
        Line line = telling.get(i);
        if (name.isEmpty()) {
          name.append(line.cell(c));
        } else if (c >= xs[0] && places(axes, axes.cell(c)).length > 1) {
          name.insert(0, over(line, c) + "_");
        }
      }
      names.add(name.toString());
    }
    return telling.isEmpty() ? Optional.empty() : Optional.of(new Line(axes.number(), names));
  }

  /** A merged cell has its text in the first of its columns. */
  private static String over(Line line, int column) {
    int start = column;
    while (start > 0 && line.cell(start).isEmpty()) {
      start--;
    }
    return line.cell(start);
  }

  private static int[] places(Line line, String name) {
    return IntStream.range(0, line.cells().size())
        .filter(c -> line.cell(c).equalsIgnoreCase(name))
        .toArray();
  }
}
