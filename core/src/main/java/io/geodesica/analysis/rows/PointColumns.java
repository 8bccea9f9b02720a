package io.geodesica.analysis.rows;

import static java.util.stream.Collectors.toSet;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Words;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Conventions;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Manifold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where a table holds its points.
 *
 * @param manifold the manifold, in the format that has so many columns
 * @param input the columns that are read
 * @param names the columns in which points are written
 */
public record PointColumns(Manifold manifold, List<String> input, List<String> names) {
  /**
   * Finds and checks the columns that the settings name.
   *
   * @param taken columns with another use, which a guess passes over
   */
  public static PointColumns of(
      ManifoldDefinition definition, RowSettings settings, List<Column> table, List<String> taken) {
    String weights = settings.weights();
    if (weights != null) {
      TableColumns.requireNumeric(weights, "weights", table);
    }
    List<Column> free =
        table.stream().filter(c -> !c.name().equals(weights) && !taken.contains(c.name())).toList();
    List<String> input =
        settings.columns().isEmpty()
            ? CoordinateColumns.guess(definition, free)
            : settings.columns();
    TableColumns.requireNumeric(
        needingNumbers(definition.manifold(), input, table), "coordinates", table);
    Set<String> seen = new HashSet<>();
    for (String name : input) {
      if (!seen.add(name)) {
        throw new BadInputException(
            "The column '" + name + "' is chosen twice. Choose one for each coordinate.");
      }
    }
    List<String> expected = definition.coordinates();
    Manifold manifold =
        definition
            .manifold()
            .withColumns(input)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "A point has %s (%s), but the number of chosen columns is %s. Choose one for each."
                            .formatted(
                                Words.count(expected.size(), "coordinate"),
                                Words.list(expected),
                                input.size())));
    // Formulas name their coordinates; a built-in's are only the names of last resort.
    return new PointColumns(
        manifold, input, manifold.conventions().isPresent() ? input : manifold.coordinates());
  }

  /** Those of a point's columns that cannot be text, since they hold no angle in degrees. */
  public static List<String> needingNumbers(
      Manifold manifold, List<String> input, List<Column> table) {
    List<Degrees> degrees = degrees(manifold, input);
    Set<String> text =
        table.stream().filter(c -> c.type() == Column.Type.TEXT).map(Column::name).collect(toSet());
    return IntStream.range(0, input.size())
        .filter(i -> degrees.get(i) == Degrees.NONE || !text.contains(input.get(i)))
        .mapToObj(input::get)
        .toList();
  }

  private static List<Degrees> degrees(Manifold manifold, List<String> input) {
    return manifold
        .withColumns(input)
        .flatMap(Manifold::conventions)
        .map(Conventions::degrees)
        .orElse(Collections.nCopies(input.size(), Degrees.NONE));
  }

  /** Each row's coordinates, with NaN for what is missing. */
  double[][] read(Table table, Statuses statuses, List<String> remarks) {
    List<String> numeric = needingNumbers(manifold, input, table.columns());
    double[][] rows = table.numbers(numeric);
    if (numeric.size() < input.size()) {
      int[] places = input.stream().mapToInt(numeric::indexOf).toArray();
      Arrays.setAll(
          rows,
          row ->
              IntStream.of(places).mapToDouble(i -> i < 0 ? Double.NaN : rows[row][i]).toArray());
    }
    List<Degrees> degrees = degrees(manifold, input);
    for (int i = 0; i < input.size(); i++) {
      int place = i;
      if (degrees.get(i) != Degrees.NONE) {
        double[] values = Arrays.stream(rows).mapToDouble(row -> row[place]).toArray();
        remarks.addAll(
            new AngleColumn(table, input.get(i), degrees.get(i), values, statuses).complete(input));
        IntStream.range(0, rows.length).forEach(row -> rows[row][place] = values[row]);
      }
    }
    return rows;
  }

  /** Warnings that these columns, with these usable rows, may not be what they were read as. */
  List<String> doubts(double[][] rows) {
    List<String> doubts = new ArrayList<>(manifold.format().warnings());
    Optional<Conventions> conventions = manifold.conventions();
    if (conventions.isPresent()
        ? conventions.get().isOutOfOrder(input)
        : TableColumns.isOutOfOrder(manifold.coordinates(), input)) {
      doubts.add(
          "The columns %s were read as %s. If that is not meant, change their order."
              .formatted(Words.list(input), Words.list(manifold.coordinates())));
    }
    conventions.ifPresent(known -> doubts.addAll(known.doubts(input, rows)));
    return doubts;
  }

  /** Where another table, with these numeric columns, holds a point of the same format. */
  public Optional<List<String>> findIn(List<String> numeric) {
    return manifold
        .conventions()
        .map(known -> known.findColumns(numeric))
        .orElse(Optional.of(numeric))
        .filter(found -> found.size() == names.size());
  }

  /** The columns in which tangent vectors are written, such as "Direction (x)". */
  public List<String> vectorNames(String title) {
    return manifold.vectorCoordinates(names).stream()
        .map(name -> title + " (" + name + ")")
        .toList();
  }

  /** The columns of further points beside the input's, such as "Fitted (x)". */
  public List<String> pointNames(String title) {
    return names.stream().map(name -> title + " (" + name + ")").toList();
  }

  /** What to check when no row is a point. */
  public String advice() {
    return "Check the manifold's definition, the units, and that the columns %s hold %s in that order."
        .formatted(Words.list(input), Words.list(manifold.coordinates()));
  }

  /** What else the columns may then hold: a sentence after a space, or nothing. */
  String alternative() {
    return manifold.conventions().map(known -> known.alternative(input)).orElse("");
  }
}
