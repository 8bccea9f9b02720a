package io.geodesica.landmarks.files;

import io.geodesica.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * A rectangular matrix of NTSYSpc, with a specimen in each row or, if it is only as wide as a
 * point, with the landmarks of one specimen. Line breaks mean nothing in it.
 *
 * <p>Its first line is such as {@code 1 81L 144 1 -999 DIM=3}: the type, the rows, the columns,
 * whether values are missing and their code. L puts all labels first; B and E put one at the
 * beginning or the end of each row.
 */
final class Nts {
  static final Pattern PARAMETERS =
      Pattern.compile(
          "(?i)1\\h++(?<rows>\\d++)(?<rowLabels>[LBE]?)\\h++(?<columns>\\d++)(?<columnLabels>L?)"
              + "\\h++(?<gaps>[01])(\\h++(?!DIM)(?<code>\\S++))?(\\h++DIM\\h*+=\\h*+(?<axes>\\d))?");

  private final Lines lines;
  private final Contents contents;
  private final Line head;
  private final Matcher parameters;
  private final int rows;
  private final int columns;
  private final String rowLabels;
  private final double missingCode;
  private Line line;
  private Iterator<String> words = Collections.emptyIterator();

  private Nts(Line head, Lines lines, Contents contents) {
    this.head = head;
    this.lines = lines;
    this.contents = contents;
    line = head;
    parameters = PARAMETERS.matcher(head.text());
    if (!parameters.matches()) {
      throw head.fault(
          "an NTS file starts with a line such as '1 20L 36 0 DIM=3', for 20 labelled rows of 36 coordinates. Correct it.");
    }
    rows = head.count(parameters.group("rows"), "rows", 10_000_000);
    columns = head.count(parameters.group("columns"), "columns", 3 * Specimen.MOST_POINTS);
    rowLabels = parameters.group("rowLabels").toUpperCase(Locale.ROOT);
    String code = parameters.group("code");
    missingCode =
        code != null && parameters.group("gaps").equals("1") ? head.number(code) : Double.NaN;
  }

  /** Reads each matrix of the file. */
  static void read(Lines lines, Contents contents) {
    while (lines.hasNext()) {
      Line line = lines.next();
      if (!isComment(line)) {
        new Nts(line, lines, contents).readMatrix();
      }
    }
  }

  static boolean isComment(Line line) {
    return line.startsWithAnyOf("\"'");
  }

  private void readMatrix() {
    int axes = axes();
    contents.reserve(8.0 * rows);
    List<String> ids = rowLabels.equals("L") ? labels(rows) : List.of();
    if (!parameters.group("columnLabels").isEmpty()) {
      labels(columns);
    }
    DoubleStream.Builder only = DoubleStream.builder();
    for (int row = 0; row < rows; row++) {
      String id = rowLabels.equals("B") ? word() : ids.isEmpty() ? "" : ids.get(row);
      Line first = advance();
      double[] numbers = new double[columns];
      Arrays.setAll(numbers, i -> number());
      id = rowLabels.equals("E") ? word() : id;
      if (columns == axes) {
        DoubleStream.of(numbers).forEach(only);
      } else {
        add(first, id, numbers, axes);
      }
    }
    if (columns == axes) {
      add(head, "", only.build().toArray(), axes);
    }
    if (words.hasNext()
        || lines.nextIs(next -> !isComment(next) && !PARAMETERS.matcher(next.text()).matches())) {
      throw mismatch("more");
    }
  }

  private void add(Line start, String id, double[] numbers, int axes) {
    double[] coordinates = contents.unmarked(start.place(), numbers, axes);
    contents.add(new Specimen(start.place(), id, Map.of(), axes, coordinates));
  }

  private int axes() {
    String stated = parameters.group("axes");
    int axes = stated != null ? Integer.parseInt(stated) : contents.settings.axes();
    if (stated == null && (axes == 0 || columns <= 3) && columns % 6 != 0) {
      axes = columns % 2 == 0 ? 2 : 3;
    }
    if ((axes != 2 && axes != 3) || columns == 0 || columns % axes != 0) {
      throw head.fault(
          "%s columns do not tell how many landmarks there are. End the line with DIM=2 or DIM=3, or give the dimensions (--dimensions)."
              .formatted(columns));
    }
    return axes;
  }

  private List<String> labels(int count) {
    List<String> labels = new ArrayList<>();
    while (labels.size() < count) {
      labels.add(word());
    }
    return labels;
  }

  private double number() {
    String word = word();
    double value = line.number(word.endsWith(",") ? word.substring(0, word.length() - 1) : word);
    return value == missingCode ? Double.NaN : value;
  }

  private String word() {
    advance();
    return words.next();
  }

  /** Moves to the line that has the next word. */
  private Line advance() {
    while (!words.hasNext()) {
      if (!lines.hasNext()) {
        throw mismatch("fewer");
      }
      line = lines.next();
      words = isComment(line) ? words : line.words().iterator();
    }
    return line;
  }

  private BadInputException mismatch(String comparison) {
    return head.fault(
        "%s values follow than %s rows of %s have. Correct the counts, and write labels without blanks."
            .formatted(comparison, rows, columns));
  }
}
