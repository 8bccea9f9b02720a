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
    return best;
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

  /** One name above numbers whose commas can therefore only be decimal marks. */
  private static boolean isOneColumn(List<Line> lines) {
    return lines.stream().allMatch(line -> line.cells().size() == 1)
        && lines.stream().anyMatch(line -> line.hasNumber() && line.cell(0).contains(","))
        && lines.stream().allMatch(line -> line.hasNumber() || !line.cell(0).contains(","));
  }

  private static long agreeingLines(List<Line> lines) {
    var counts =
        lines.stream()
            .filter(line -> line.cells().size() > 1 && !line.isComment())
            .collect(groupingBy(line -> line.cells().size(), counting()));
    return counts.isEmpty() ? 0 : Collections.max(counts.values());
  }
}
