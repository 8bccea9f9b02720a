package io.geodesica.knime.dialog;

import io.geodesica.analysis.Column;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises sets of columns whose names differ only in a coordinate's name, such as vx, vy and vz,
 * or "Log (x)", "Log (y)" and "Log (z)".
 *
 * @param namings the lists of coordinates' names that such a set may follow
 */
public record ColumnSets(List<List<String>> namings) {
  /** The sets that hold a point, named after the manifold's coordinates. */
  public static ColumnSets ofPoints(ManifoldDefinition definition) {
    return new ColumnSets(List.of(definition.coordinates()));
  }

  /** The sets that hold a tangent vector, named after the coordinates or the points' columns. */
  public static ColumnSets ofVectors(ManifoldDefinition definition, List<Column> table) {
    Manifold manifold = definition.manifold();
    List<List<String>> namings =
        new ArrayList<>(List.of(manifold.vectorCoordinates(manifold.coordinates())));
    List<String> numeric = table.stream().filter(Column::isNumeric).map(Column::name).toList();
    int width = manifold.coordinates().size();
    if (numeric.size() > width) {
      // A built-in takes points under any names. Those that it does not know mostly come first.
      List<String> point =
          manifold
              .conventions()
              .flatMap(conventions -> conventions.findColumns(numeric))
              .filter(found -> found.size() == width)
              .orElse(numeric.subList(0, width));
      namings.add(manifold.vectorCoordinates(point));
    }
    return new ColumnSets(namings);
  }

  /** Every set among these columns, but for the bare names. Each is in the coordinates' order. */
  public List<List<String>> among(List<String> columns) {
    return sets(columns)
        .filter(set -> namings.stream().noneMatch(names -> lowerCase(names).equals(lowerCase(set))))
        .toList();
  }

  /** The chosen columns in the coordinates' order if their names tell it, or else as they are. */
  public List<String> inOrder(String[] chosen) {
    List<String> columns = List.of(chosen);
    return sets(columns).filter(set -> set.size() == chosen.length).findFirst().orElse(columns);
  }

  /** The same for a point, whose columns may also have a built-in's usual names, such as lon. */
  public static List<String> pointInOrder(ManifoldDefinition definition, String[] chosen) {
    return definition
        .manifold()
        .conventions()
        .flatMap(conventions -> conventions.findColumns(List.of(chosen)))
        .filter(found -> found.size() == chosen.length)
        .orElseGet(() -> ofPoints(definition).inOrder(chosen));
  }

  private Stream<List<String>> sets(List<String> columns) {
    Map<String, String> byName = new LinkedHashMap<>();
    columns.forEach(column -> byName.putIfAbsent(column.toLowerCase(Locale.ROOT), column));
    List<List<String>> lowered = namings.stream().map(ColumnSets::lowerCase).toList();
    return byName.keySet().stream()
        .flatMap(column -> lowered.stream().flatMap(names -> startingWith(column, names, byName)))
        .distinct();
  }

  private static Stream<List<String>> startingWith(
      String column, List<String> names, Map<String, String> byName) {
    String first = names.get(0);
    return IntStream.range(0, column.length())
        .filter(at -> column.startsWith(first, at))
        .mapToObj(
            at ->
                names.stream()
                    .map(
                        name ->
                            column.substring(0, at) + name + column.substring(at + first.length()))
                    .takeWhile(byName::containsKey)
                    .map(name -> Objects.requireNonNull(byName.get(name)))
                    .toList())
        .filter(set -> set.size() == names.size());
  }

  private static List<String> lowerCase(List<String> names) {
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }
}
