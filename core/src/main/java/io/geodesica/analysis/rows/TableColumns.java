package io.geodesica.analysis.rows;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.formula.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds a table's columns by their names. */
public final class TableColumns {
  private TableColumns() {}

  public static List<String> numeric(List<Column> columns) {
    return columns.stream().filter(Column::isNumeric).map(Column::name).toList();
  }

  /** For each name its column, in the same letter case or else the only one in any other. */
  public static Optional<List<String>> namedLike(List<String> names, List<String> columns) {
    if (names.equals(columns)) {
      return Optional.of(List.copyOf(names));
    }
    Set<String> exact = new HashSet<>(columns);
    Set<String> wanted = new HashSet<>(names);
    Map<String, List<String>> others =
        columns.stream()
            .filter(c -> !wanted.contains(c))
            .collect(groupingBy(c -> folded(c.strip())));
    List<String> found = new ArrayList<>();
    for (String name : names) {
      List<String> alike =
          exact.contains(name) ? List.of(name) : others.getOrDefault(folded(name), List.of());
      if (alike.size() != 1) {
        return Optional.empty();
      }
      found.add(alike.get(0));
    }
    return Optional.of(List.copyOf(found));
  }

  /** Whether some column bears the name of another coordinate than the one that it would hold. */
  public static boolean isOutOfOrder(List<String> coordinates, List<String> columns) {
    Predicate<String> isCoordinate = alikeAny(coordinates);
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      if (!isAlike(column, coordinates.get(i)) && isCoordinate.test(column)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The column with this name.
   *
   * @param role what the column is for, such as "weights"
   */
  public static Column require(String name, String role, List<Column> columns) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The table has no column '%s' for the %s. Choose one that it has.%s"
                        .formatted(
                            name,
                            role,
                            Spelling.suggestion(
                                name, columns.stream().map(Column::name).toList()))));
  }

  public static void requireNumeric(String name, String role, List<Column> columns) {
    if (!require(name, role, columns).isNumeric()) {
      throw new BadInputException(
          "The column '%s' for the %s does not hold numbers. Convert it, or choose another."
              .formatted(name, role));
    }
  }

  /** The same for many columns, in a time that does not grow with the square of their number. */
  public static void requireNumeric(List<String> names, String role, List<Column> columns) {
    Set<String> numeric = new HashSet<>(numeric(columns));
    names.stream()
        .filter(name -> !numeric.contains(name))
        .forEach(name -> requireNumeric(name, role, columns));
  }

  public static boolean isAlike(String column, String name) {
    return column.strip().equalsIgnoreCase(name);
  }

  /** Whether a column is alike any of these names, however many they are. */
  public static Predicate<String> alikeAny(List<String> names) {
    Set<String> all = names.stream().map(TableColumns::folded).collect(toSet());
    return column -> all.contains(folded(column.strip()));
  }

  /** Equal for the texts that {@link String#equalsIgnoreCase} takes as equal. */
  private static String folded(String name) {
    StringBuilder folded = new StringBuilder();
    name.codePoints()
        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return folded.toString();
  }
}
