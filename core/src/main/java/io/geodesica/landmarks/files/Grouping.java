package io.geodesica.landmarks.files;

import io.geodesica.analysis.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The rows of a table in groups, which count from 0 in the order of their first rows. */
final class Grouping {
  private final int[] groups;
  private final List<Integer> firstRows = new ArrayList<>();
  private final List<List<String>> keys = new ArrayList<>();

  private Grouping(int rows, IntFunction<List<String>> keyOf) {
    groups = new int[rows];
    Map<List<String>, Integer> known = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      List<String> key = keyOf.apply(row);
      groups[row] = known.computeIfAbsent(key, unused -> keys.size());
      if (groups[row] == keys.size()) {
        keys.add(key);
        firstRows.add(row);
      }
    }
  }

  /** By equal cells in these columns. A missing cell is empty. */
  static Grouping by(Table table, List<String> columns) {
    var cells = columns.stream().map(table::labels).toList();
    return new Grouping(
        table.rowCount(),
        row -> cells.stream().map(column -> Objects.toString(column.get(row), "")).toList());
  }

  /** By the rows' places within their groups here: first, second and so on. */
  Grouping byTurn() {
    int[] seen = new int[count()];
    return new Grouping(groups.length, row -> List.of(String.valueOf(++seen[groups[row]])));
  }

  /** In the order of their numbers if all names are such as 7 or LM7, and else as it is. */
  Grouping sorted() {
    List<String> names = names();
    if (!names.stream().allMatch(name -> name.matches("\\D*+\\d{1,15}(\\.0)?"))
        || names.stream().map(name -> name.replaceAll("\\d.*", "")).distinct().count() > 1) {
      return this;
    }
    double[] numbers =
        names.stream()
            .mapToDouble(name -> Double.parseDouble(name.replaceAll("^\\D*", "")))
            .toArray();
    List<Integer> order =
        IntStream.range(0, count()).boxed().sorted(Comparator.comparing(i -> numbers[i])).toList();
    return new Grouping(this, order);
  }

  private Grouping(Grouping source, List<Integer> order) {
    int[] ranks = new int[order.size()];
    for (int group : order) {
      ranks[group] = keys.size();
      keys.add(source.keys.get(group));
      firstRows.add(source.firstRows.get(group));
    }
    groups = IntStream.of(source.groups).map(group -> ranks[group]).toArray();
  }

  int count() {
    return keys.size();
  }

  int of(int row) {
    return groups[row];
  }

  int firstRow(int group) {
    return firstRows.get(group);
  }

  List<String> names() {
    return keys.stream().map(key -> String.join(" ", key)).toList();
  }

  /** The first row that lacks a cell, or -1. */
  int firstGap() {
    return IntStream.range(0, groups.length)
        .filter(row -> keys.get(groups[row]).contains(""))
        .findFirst()
        .orElse(-1);
  }

  /** The first row that shares both its groups with an earlier one, or -1. */
  int firstRepeat(Grouping other) {
    Set<Long> seen = new HashSet<>();
    for (int row = 0; row < groups.length; row++) {
      if (!seen.add((long) groups[row] * other.count() + other.groups[row])) {
        return row;
      }
    }
    return -1;
  }
}
