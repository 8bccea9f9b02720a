package io.geodesica.analysis.rows;

import static io.geodesica.manifold.columns.ColumnNames.words;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.geometry.Degrees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of angles in degrees. Its cells may be text, and other columns may hold their minutes,
 * seconds and hemispheres: to pass over those would be wrong in silence.
 */
final class AngleColumn {
  private static final Set<String> MINUTES = Set.of("min", "mins", "minute", "minutes", "m");
  private static final Set<String> SECONDS = Set.of("sec", "secs", "second", "seconds", "s");
  private static final Set<String> HEMISPHERE = Set.of("ns", "ew", "hem", "hemi", "hemisphere");

  /** The share of a column's cells that must be letters such as N and S for it to be theirs. */
  private static final double MOSTLY = 0.8;

  private final double[] values;
  private final List<String> remarks = new ArrayList<>();
  private final Table table;
  private final String name;
  private final Degrees kind;
  private final Statuses statuses;

  /** The values are those of the cells that are numbers, and else NaN. */
  AngleColumn(Table table, String name, Degrees kind, double[] values, Statuses statuses) {
    this.table = table;
    this.name = name;
    this.kind = kind;
    this.values = values;
    this.statuses = statuses;
  }

  /**
   * Completes the values, and rejects the rows that have a faulty angle.
   *
   * @param taken the point's columns
   * @return a warning for each other column that was read
   */
  List<String> complete(List<String> taken) {
    readText();
    List<Column> all = table.columns();
    int place = all.stream().map(Column::name).toList().indexOf(name);
    int last =
        place
            + addParts(
                all.stream().skip(place + 1L).takeWhile(c -> !taken.contains(c.name())).toList());
    // Angles with signs of their own need no letters from a column that merely stands near.
    int near = Arrays.stream(values).anyMatch(value -> value < 0) ? last : last + 2;
    List<String> candidates =
        IntStream.range(0, Sexagesimal.hemispheres(kind).isEmpty() ? 0 : all.size())
            .filter(i -> all.get(i).type() == Column.Type.TEXT)
            .filter(i -> (i > last && i <= near) || isNamedForHemispheres(all.get(i).name()))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> i > last ? i - last - 0.5 : place - i))
            .map(i -> all.get(i).name())
            .filter(other -> !taken.contains(other))
            .toList();
    for (String other : candidates) {
      if (takeSigns(other)) {
        break;
      }
    }
    return remarks;
  }

  private void readText() {
    if (Arrays.stream(values).noneMatch(Double::isNaN)) {
      return;
    }
    List<@Nullable String> cells = table.labels(name);
    boolean mayBeHours = words(name).contains("ra") || words(name).contains("ascension");
    for (int row = 0; row < values.length; row++) {
      String cell = cells.get(row);
      if (Double.isNaN(values[row]) && cell != null) {
        values[row] = Sexagesimal.degrees(cell, kind, mayBeHours);
        if (Double.isNaN(values[row]) && cell.chars().anyMatch(Character::isDigit)) {
          statuses.reject(
              row,
              name,
              "No angle in column '%s'; write it as %s".formatted(name, example(mayBeHours)));
        }
      }
    }
  }

  private String example(boolean mayBeHours) {
    return switch (kind) {
      case LATITUDE -> "-12.5, 12.5S or 12°30'S";
      case LONGITUDE -> mayBeHours ? "187.5, 187°30' or 12h30m" : "-45.25, 45.25W or 45°15'W";
      case BEARING -> "22.5, 22°30', NNE or N22.5E";
      default -> "12.5 or 12°30'";
    };
  }

  /** Adds the minutes and seconds that follow whole degrees, and counts their columns. */
  private int addParts(List<Column> later) {
    // Beside lat_max, lat_min is no minutes.
    if (later.stream().anyMatch(next -> words(next.name()).contains("max"))
        || Arrays.stream(values)
            .anyMatch(value -> value != Math.rint(value) && !Double.isNaN(value))) {
      return 0;
    }
    List<Set<String>> units = List.of(MINUTES, SECONDS);
    int parts = 0;
    for (; parts < Math.min(units.size(), later.size()); parts++) {
      Column next = later.get(parts);
      if (!next.isNumeric() || !isPart(next.name(), units.get(parts))) {
        break;
      }
      double[] counts = numbers(next.name());
      for (int row = 0; row < values.length; row++) {
        if (!(counts[row] >= 0 && counts[row] <= 60) && !Double.isNaN(values[row])) {
          statuses.reject(
              row, next.name(), "No number from 0 to 60 in column '" + next.name() + "'");
        }
        values[row] += Math.copySign(counts[row] / Math.pow(60, parts + 1), values[row]);
      }
      remarks.add(
          "The column '%s' was read as the %s of '%s'. If it is not, rename it."
              .formatted(next.name(), parts == 0 ? "minutes" : "seconds", name));
    }
    return parts;
  }

  /** Such as lat_min for lat_deg or lat, and not a duration in minutes. */
  private boolean isPart(String other, Set<String> unit) {
    List<String> rest = new ArrayList<>(words(other));
    return rest.removeAll(unit)
        && words(name).containsAll(rest)
        && (!rest.isEmpty() || words(name).contains("deg"));
  }

  private boolean isNamedForHemispheres(String other) {
    List<String> words = words(other);
    return !Collections.disjoint(words, HEMISPHERE)
        || HEMISPHERE.contains(String.join("", words))
        || (!Collections.disjoint(words, words(name))
            && !Collections.disjoint(words, Set.of("dir", "direction", "ref", "sign")));
  }

  /** False if that column holds no hemispheres of this one. */
  private boolean takeSigns(String other) {
    List<String> hemispheres = Sexagesimal.hemispheres(kind);
    List<String> letters =
        table.labels(other).stream()
            .map(cell -> Sexagesimal.plain(Objects.requireNonNullElse(cell, "")))
            .map(cell -> cell.replaceFirst("^([NSEW])ERN$", "$1"))
            .toList();
    long fitting = letters.stream().filter(hemispheres::contains).count();
    long filled = letters.stream().filter(letter -> !letter.isEmpty()).count();
    if (fitting == 0 || fitting < MOSTLY * filled) {
      return false;
    }
    boolean changed = false;
    for (int row = 0; row < values.length; row++) {
      double signed = Sexagesimal.inHemisphere(values[row], letters.get(row), kind);
      if (!Double.isNaN(signed)) {
        changed |= signed < values[row];
        values[row] = signed;
      } else if (values[row] < 0 && letters.get(row).equals(hemispheres.get(0))) {
        statuses.reject(
            row, other, "Column '%s' contradicts the sign of '%s'".formatted(other, name));
      } else if (values[row] > 0) {
        statuses.reject(
            row, other, "No %s in column '%s'".formatted(String.join(" or ", hemispheres), other));
      }
    }
    if (changed) {
      remarks.add(
          "The signs of '%s' were taken from the letters in '%s'. If those are no hemispheres, remove that column."
              .formatted(name, other));
    }
    return true;
  }

  private double[] numbers(String column) {
    return Arrays.stream(table.numbers(List.of(column))).mapToDouble(row -> row[0]).toArray();
  }
}
