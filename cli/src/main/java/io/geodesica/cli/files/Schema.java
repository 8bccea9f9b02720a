package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file's columns are read, as judged from all its rows.
 *
 * @param width the number of cells in a row, blank columns included
 * @param markIsGiven whether the user named the decimal mark
 */
record Schema(Path file, Map<String, Field> fields, int width, boolean markIsGiven) {
  /**
   * A column.
   *
   * @param place its index among a line's cells
   */
  record Field(Column column, int place, char decimalMark) {
    boolean isUnnamed() {
      return column.name().equals(nameAt(place));
    }
  }

  private static String nameAt(int place) {
    return "Column " + (place + 1);
  }

  static Schema of(
      Path file,
      Line header,
      Census census,
      int rows,
      char separator,
      @Nullable Character givenMark) {
    long fileLead =
        IntStream.range(0, census.width)
            .filter(census::isNumeric)
            .mapToLong(census::pointsOverCommas)
            .sum();
    Map<String, Field> fields = new LinkedHashMap<>(2 * census.width);
    for (int c = 0; c < census.width; c++) {
      boolean unnamed = header.cell(c).isEmpty();
      String name = unnamed ? nameAt(c) : header.cell(c);
      // Without rows, the user should hear of that rather than of columns that are not numeric.
      Column.Type type = census.isNumeric(c) || rows == 0 ? Column.Type.NUMBER : Column.Type.TEXT;
      // The mark that the column's numbers show, else the file's, else the separator's custom.
      long lead = census.pointsOverCommas(c) == 0 ? fileLead : census.pointsOverCommas(c);
      char shown = lead < 0 || (lead == 0 && separator == ';') ? ',' : '.';
      Field field =
          new Field(new Column(name, type), c, Objects.requireNonNullElse(givenMark, shown));
      if (!(unnamed && census.isBlank(c)) && fields.put(name, field) != null) {
        throw new BadInputException(
            "%s, line %d: two columns are named '%s'. Rename one."
                .formatted(file, header.number(), name));
      }
    }
    return new Schema(file, fields, census.width, givenMark != null);
  }

  List<Column> columns() {
    return fields.values().stream().map(Field::column).toList();
  }

  Field field(String name) {
    return Objects.requireNonNull(fields.get(name), name);
  }
}
