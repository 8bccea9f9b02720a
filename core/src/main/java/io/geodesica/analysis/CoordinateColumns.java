package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.formula.Spelling;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Manifold;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the columns of a table that hold a manifold's points. */
public final class CoordinateColumns {

  private CoordinateColumns() {}

  /**
   * The columns named like the coordinates, or else all numeric columns if their number fits. A
   * built-in manifold also knows the names that people usually give its columns, such as lat and
   * lon.
   *
   * @throws BadInputException if neither holds
   */
  public static List<String> guess(ManifoldDefinition definition, List<Column> columns) {
    Manifold manifold = definition.manifold();
    List<String> coordinates = manifold.coordinates();
    List<String> numeric = numeric(columns);
    Optional<Conventions> conventions = manifold.conventions();
    return (conventions.isPresent()
            ? conventions.get().findColumns(numeric)
            : byNameOrNumber(manifold, numeric))
        // A coordinate that came as text must not make way for whatever numbers there are.
        .filter(
            found ->
                namedLike(coordinates, found).isPresent() || text(coordinates, columns).isEmpty())
        .orElseThrow(() -> noGuess(definition, columns));
  }

  private static List<String> text(List<String> coordinates, List<Column> columns) {
    return columns.stream()
        .filter(c -> !c.isNumeric() && coordinates.stream().anyMatch(n -> isAlike(c.name(), n)))
        .map(Column::name)
        .toList();
  }

  private static Optional<List<String>> byNameOrNumber(Manifold manifold, List<String> numeric) {
    return namedLike(manifold.coordinates(), numeric)
        .or(
            () ->
                manifold
                    .withColumns(numeric.size())
                    .filter(fitting -> !isOutOfOrder(fitting.coordinates(), numeric))
                    .map(unused -> numeric));
  }

  static List<String> numeric(List<Column> columns) {
    return columns.stream().filter(Column::isNumeric).map(Column::name).toList();
  }

  /** For each name its column, in the same letter case or else the only one in any other. */
  static Optional<List<String>> namedLike(List<String> names, List<String> columns) {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      List<String> alike =
          columns.contains(name)
              ? List.of(name)
              : columns.stream().filter(c -> !names.contains(c) && isAlike(c, name)).toList();
      if (alike.size() != 1) {
        return Optional.empty();
      }
      found.add(alike.get(0));
    }
    return Optional.of(List.copyOf(found));
  }

  /** Whether some column bears the name of another coordinate than the one that it would hold. */
  static boolean isOutOfOrder(List<String> coordinates, List<String> columns) {
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      if (!isAlike(column, coordinates.get(i))
          && coordinates.stream().anyMatch(name -> isAlike(column, name))) {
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
  static Column require(String name, String role, List<Column> columns) {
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

  static void requireNumeric(String name, String role, List<Column> columns) {
    if (!require(name, role, columns).isNumeric()) {
      throw new BadInputException(
          "The column '%s' for the %s does not hold numbers. Convert it, or choose another."
              .formatted(name, role));
    }
  }

  /** The same for many columns, in a time that does not grow with the square of their number. */
  static void requireNumeric(List<String> names, String role, List<Column> columns) {
    Set<String> numeric = Set.copyOf(numeric(columns));
    names.stream()
        .filter(name -> !numeric.contains(name))
        .forEach(name -> requireNumeric(name, role, columns));
  }

  private static boolean isAlike(String column, String name) {
    return column.strip().equalsIgnoreCase(name);
  }

  private static BadInputException noGuess(ManifoldDefinition definition, List<Column> columns) {
    List<String> coordinates = definition.coordinates();
    List<String> numeric = numeric(columns);
    List<String> text = text(coordinates, columns);
    String needs =
        "A point needs %s (%s), "
            .formatted(Words.count(coordinates.size(), "numeric column"), Words.list(coordinates));
    if (!text.isEmpty() || numeric.isEmpty()) {
      return new BadInputException(
          needs
              + (text.isEmpty()
                  ? "but the table has none"
                  : "but there is text in " + Words.list(text))
              + ". Convert the coordinates to numbers"
              + (numeric.isEmpty() ? "." : ", or choose other columns."));
    }
    return new BadInputException(
        needs
            + "and the table's are %s. Choose the columns in that order, or name them so."
                .formatted(Words.list(numeric))
            + Alternatives.hint(definition, numeric));
  }
}
