package io.geodesica.report.page;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.geodesica.analysis.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The value by which each row shown is coloured.
 *
 * @param values NaN where it is missing
 * @param categories what the values number, if they are no quantity; the first get a colour each
 * @param colours each row's own, as #rrggbb, if the page is not to choose them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Colouring(
    String name,
    double[] values,
    @Nullable List<String> categories,
    @Nullable List<String> colours) {
  /** As many as the page has colours for. */
  private static final int FEW = 9;

  public Colouring(String name, double[] values, @Nullable List<String> categories) {
    this(name, values, categories, null);
  }

  /** With colours that the host chose. Without their column, rows of one colour make a group. */
  public static Colouring own(
      Table input, @Nullable String column, int[] rows, IntUnaryOperator rgb) {
    List<String> colours =
        IntStream.of(rows)
            .mapToObj(row -> "#" + HexFormat.of().toHexDigits(rgb.applyAsInt(row), 6))
            .toList();
    Colouring by =
        column == null
            ? byCategory("", new ArrayList<>(colours), IntStream.range(0, rows.length).toArray())
            : of(input, column, rows);
    return new Colouring(by.name, by.values, by.categories, colours);
  }

  /** By a column of numbers as a quantity, unless it has just a few whole ones. */
  public static Colouring of(Table input, String column, int[] rows) {
    if (input.columns().stream().anyMatch(c -> c.name().equals(column) && c.isNumeric())) {
      double[][] cells = input.numbers(List.of(column));
      double[] values = IntStream.of(rows).mapToDouble(row -> cells[row][0]).toArray();
      double[] distinct = Arrays.stream(values).filter(Double::isFinite).distinct().toArray();
      if (distinct.length > FEW || Arrays.stream(distinct).anyMatch(v -> v != Math.rint(v))) {
        return new Colouring(column, values, null);
      }
    }
    return byCategory(column, input.labels(column), rows);
  }

  public static Colouring byCategory(String name, List<@Nullable String> labels, int[] rows) {
    Map<String, Long> counts =
        IntStream.of(rows)
            .filter(row -> labels.get(row) != null)
            .mapToObj(row -> Objects.requireNonNull(labels.get(row)))
            .collect(groupingBy(label -> label, counting()));
    // Digits are padded, so that 7 comes before 14.
    Comparator<String> alphabetical =
        Comparator.comparing(label -> label.matches("[\\d.]+") ? "%20s".formatted(label) : label);
    Comparator<String> commonest = Comparator.comparing(label -> -counts.getOrDefault(label, 0L));
    List<String> categories =
        counts.keySet().stream()
            .sorted(counts.size() > FEW ? commonest.thenComparing(alphabetical) : alphabetical)
            .toList();
    double[] values =
        IntStream.of(rows)
            .mapToDouble(
                row -> labels.get(row) == null ? Double.NaN : categories.indexOf(labels.get(row)))
            .toArray();
    return new Colouring(name, values, categories.stream().map(Phrases::shortened).toList());
  }
}
