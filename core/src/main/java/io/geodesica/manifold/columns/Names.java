package io.geodesica.manifold.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names for coordinates. */
public final class Names {
  private static final List<String> AXES = List.of("x", "y", "z");

  private Names() {}

  /** As far as they go x, y and z, and otherwise x1, x2 and so on. */
  public static List<String> axes(int count) {
    return count <= AXES.size() ? AXES.subList(0, count) : numbered("x", 1, count);
  }

  public static List<String> numbered(String prefix, int first, int count) {
    return new DeferredNames(
        count, () -> IntStream.range(first, first + count).mapToObj(i -> prefix + i).toList());
  }

  public static List<String> prefixed(String prefix, List<String> names) {
    return new DeferredNames(
        names.size(), () -> names.stream().map(name -> prefix + name).toList());
  }

  /** Spellings, each given as its names between blanks. */
  public static List<List<String>> spellings(String... names) {
    return Stream.of(names).map(spelling -> List.of(spelling.split(" "))).toList();
  }

  /** These spellings, and then plain numbers from 1 and from 0. */
  public static List<List<String>> orNumbered(int count, List<List<String>> spellings) {
    return Stream.concat(
            spellings.stream(), Stream.of(numbered("", 1, count), numbered("", 0, count)))
        .toList();
  }

  /** The entries of a matrix by rows: all, or those from the diagonal on. */
  public static List<String> entries(List<String> indices, String between, boolean whole) {
    return entries(indices, whole, (row, column) -> row + between + column);
  }

  private static List<String> entries(
      List<String> indices, boolean whole, BinaryOperator<String> name) {
    int order = indices.size();
    return new DeferredNames(
        whole ? order * order : order * (order + 1) / 2,
        () -> {
          List<String> names = new ArrayList<>();
          for (int i = 0; i < order; i++) {
            for (int j = whole ? 0 : i; j < order; j++) {
              names.add(name.apply(indices.get(i), indices.get(j)));
            }
          }
          return names;
        });
  }

  /** The entries of a matrix of any shape by rows, with indices that count from the first. */
  public static List<String> entries(int height, int width, int first, String between) {
    return numbered("", first, height).stream()
        .flatMap(row -> numbered(row + between, first, width).stream())
        .toList();
  }

  /** Those entries as 1_2, 0_1, 12 and 01. */
  public static List<List<String>> rectangleSpellings(int height, int width) {
    return (Math.max(height, width) < 10 ? Stream.of("_", "") : Stream.of("_"))
        .flatMap(
            between ->
                Stream.of(entries(height, width, 1, between), entries(height, width, 0, between)))
        .toList();
  }

  /** The entries as 1_2, 12, 0_1, 01 and xy. A triangle may be named as the lower one, too. */
  public static List<List<String>> matrixSpellings(int order, boolean whole) {
    List<List<String>> spellings = new ArrayList<>();
    for (List<String> indices :
        List.of(numbered("", 1, order), numbered("", 0, order), axes(order))) {
      for (String between : order < 10 ? List.of("_", "") : List.of("_")) {
        spellings.add(entries(indices, between, whole));
        if (!whole) {
          spellings.add(mirrored(indices, between));
        }
        if (!whole && order == 3) {
          spellings.addAll(mixed(entries(indices, between, false), mirrored(indices, between)));
        }
      }
    }
    return spellings;
  }

  /** Three entries off the diagonal from both triangles, as in xy, yz, zx. */
  private static List<List<String>> mixed(List<String> upper, List<String> lower) {
    List<List<String>> spellings = new ArrayList<>();
    for (int odd : List.of(1, 2, 4)) {
      for (boolean mostlyUpper : List.of(true, false)) {
        List<String> names = new ArrayList<>(mostlyUpper ? upper : lower);
        names.set(odd, (mostlyUpper ? lower : upper).get(odd));
        spellings.add(List.copyOf(names));
      }
    }
    return spellings;
  }

  private static List<String> mirrored(List<String> indices, String between) {
    return entries(indices, false, (row, column) -> column + between + row);
  }
}
