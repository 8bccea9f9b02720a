package io.geodesica.cli.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.geodesica.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The records of a CSV file.
 *
 * @param hint the separator that the file names for Excel
 * @param start how many characters that takes
 * @param inRuns whether any run of blanks parts two cells, so that no cell is empty
 */
record Lines(TextFile file, @Nullable Character hint, int start, boolean inRuns) {
  static final int MOST_CELLS = 1_000_000;

  private static final Pattern HINT =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[ \\t,;]*(?=[\\r\\n])");

  static Lines of(TextFile file) {
    try (Reader reader = file.reader()) {
      CharBuffer first = CharBuffer.allocate(4096);
      reader.read(first);
      Matcher hint = HINT.matcher(first.flip());
      return hint.lookingAt()
          ? new Lines(file, hint.group(1).charAt(0), hint.end(), false)
          : new Lines(file, file.isSheet ? ',' : null, 0, false);
    } catch (IOException e) {
      throw TextFile.unreadable(file.path, e);
    }
  }

  Lines byRuns() {
    return new Lines(file, hint, start, true);
  }

  /** Those that are not blank, as a stream to close. It may throw FastCSV's CsvParseException. */
  Stream<Line> split(char separator) {
    try {
      Reader reader = file.reader();
      for (int i = 0; i < start; i++) {
        reader.read();
      }
      return CsvReader.builder()
          .fieldSeparator(separator)
          .allowExtraFields(true)
          .allowMissingFields(true)
          // This selects a slower parser, so only where it can matter.
          .trimWhitespacesAroundQuotes(separator != ' ' && file.hasPaddedQuotes())
          .build(
              CsvRecordHandler.of(cells -> cells.maxFields(MOST_CELLS)),
              inRuns ? new BlankRuns(reader) : reader)
          .stream()
          .map(record -> new Line((int) record.getStartingLineNumber(), record.getFields()))
          .filter(line -> line.extent() > 0)
          .map(line -> separator == ' ' ? line.withCommentJoined() : line);
    } catch (IOException e) {
      throw TextFile.unreadable(file.path, e);
    }
  }

  /** Runs a step that reads lines, and puts the parser's faults into words. */
  <T> T parsing(Supplier<T> step) {
    try {
      return step.get();
    } catch (CsvParseException e) {
      // Only its words tell FastCSV's faults apart.
      if (String.valueOf(e.getCause()).contains("limit of " + MOST_CELLS + " fields")) {
        throw new BadInputException(
            "%s has a line of more than %s cells. Remove the columns that are not needed."
                .formatted(file.path, MOST_CELLS),
            e);
      }
      String place = String.valueOf(e.getMessage()).replaceAll("\\D", "");
      throw badQuote(place.isEmpty() ? "1" : place);
    } catch (UncheckedIOException e) {
      throw TextFile.unreadable(file.path, Objects.requireNonNull(e.getCause()));
    }
  }

  BadInputException badQuote(String line) {
    return new BadInputException(
        "%s, line %s has a quote that is not closed at the end of its cell. Close it, and write quotes inside a cell twice."
            .formatted(file.path, line));
  }
}
