package io.geodesica.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's first lines, as far as they can be parsed with each separator that is tried. */
final class Samples {
  private static final int MOST_LINES = 200;

  /** Long lines tell as much in fewer: so many suffice once they have so many characters. */
  private static final int FEWEST_LINES = 5;

  private static final int ENOUGH_CHARACTERS = 1 << 16;

  private final Lines text;
  private final Map<Character, List<Line>> known = new HashMap<>();
  private @Nullable List<Line> byRuns;

  Samples(Lines text) {
    this.text = text;
  }

  List<Line> by(char separator) {
    return known.computeIfAbsent(separator, unused -> read(text, separator));
  }

  /** With any run of blanks between two cells. */
  List<Line> byRuns() {
    if (byRuns == null) {
      byRuns = read(text.byRuns(), ' ');
    }
    return byRuns;
  }

  private static List<Line> read(Lines text, char separator) {
    List<Line> lines = new ArrayList<>();
    int counted = 0;
    long characters = 0;
    try (Stream<Line> all = text.split(separator)) {
      for (Iterator<Line> next = all.iterator();
          lines.size() < MOST_LINES
              && (counted < FEWEST_LINES || characters < ENOUGH_CHARACTERS)
              && next.hasNext(); ) {
        Line line = next.next();
        lines.add(line);
        int length = line.cells().size();
        for (String cell : line.cells()) {
          length += cell.length();
        }
        // Comments and short titles say nothing of the rows.
        if (!line.isComment() && length > ENOUGH_CHARACTERS / MOST_LINES) {
          counted++;
          characters += length;
        }
      }
      return lines;
    } catch (CsvParseException e) {
      return lines;
    }
  }
}
