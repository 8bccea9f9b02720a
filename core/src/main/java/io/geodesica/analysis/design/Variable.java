package io.geodesica.analysis.design;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.TableColumns;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column as a factor or a covariate.
 *
 * @param isNumeric whether the column holds numbers, as that of a factor may too
 * @param isLogarithm whether the covariate is the natural logarithm of its column
 */
public record Variable(String column, boolean isFactor, boolean isNumeric, boolean isLogarithm) {
  private static final Pattern LOGARITHM = Pattern.compile("(?is)log\\((.*)\\)");

  /**
   * The variable that a column's name, or {@code log(name)}, stands for.
   *
   * @param role what it is for, such as "predictor"
   * @param factors the columns of numbers that are no covariates
   */
  public static Variable of(String text, String role, List<String> factors, List<Column> table) {
    Matcher logarithm = LOGARITHM.matcher(text.strip());
    if (find(text, table).isEmpty() && logarithm.matches()) {
      String name = column(logarithm.group(1), role, table).name();
      TableColumns.requireNumeric(name, "logarithm", table);
      return new Variable(name, false, true, true);
    }
    Column column = column(text, role, table);
    boolean chosen =
        factors.stream().anyMatch(name -> column(name, "factors", table).equals(column));
    return new Variable(column.name(), chosen || !column.isNumeric(), column.isNumeric(), false);
  }

  /** Fails if one of these factors is none of the variables, lest it seem to be in the model. */
  public static void requireUsed(
      List<String> factors, List<Variable> variables, String role, List<Column> table) {
    for (String factor : factors) {
      String name = column(factor, "factors", table).name();
      if (variables.stream().noneMatch(each -> each.isFactor && each.column.equals(name))) {
        throw new BadInputException(
            "The column '%s' is to be read as a factor, but is no %s. Make it one, or take it off the factors."
                .formatted(name, role));
      }
    }
  }

  public String name() {
    return isLogarithm ? "log(" + column + ")" : column;
  }

  /** Fails unless another table can give this variable's values. */
  public void requireIn(List<Column> table, String role) {
    if (isNumeric) {
      TableColumns.requireNumeric(column, role, table);
    } else {
      TableColumns.require(column, role, table);
    }
  }

  /** Its values, with every row rejected that lacks one. */
  public Observations read(Table table, Statuses statuses) {
    if (!isNumeric) {
      return readLabels(table, statuses);
    }
    double[] numbers =
        Arrays.stream(Points.finiteNumbers(table, List.of(column), statuses))
            .mapToDouble(cells -> cells[0] + 0.0)
            .toArray();
    if (isFactor) {
      double[] levels =
          DoubleStream.of(numbers).filter(Double::isFinite).distinct().sorted().toArray();
      return new Observations(
          this,
          DoubleStream.of(numbers).map(number -> Arrays.binarySearch(levels, number)).toArray(),
          DoubleStream.of(levels)
              .mapToObj(level -> BigDecimal.valueOf(level).stripTrailingZeros().toPlainString())
              .toList());
    }
    for (int row = 0; isLogarithm && row < numbers.length; row++) {
      if (numbers[row] <= 0) {
        statuses.reject(row, column, "No logarithm of the number in column '" + column + "'");
      }
      numbers[row] = Math.log(numbers[row]);
    }
    return new Observations(this, numbers, List.of());
  }

  private Observations readLabels(Table table, Statuses statuses) {
    List<@Nullable String> labels = table.labels(column);
    List<String> levels = labels.stream().flatMap(Stream::ofNullable).distinct().sorted().toList();
    double[] places = new double[labels.size()];
    for (int row = 0; row < places.length; row++) {
      String label = labels.get(row);
      if (label == null) {
        statuses.reject(row, column, "No value in column '" + column + "'");
      } else {
        places[row] = Collections.binarySearch(levels, label);
      }
    }
    return new Observations(this, places, levels);
  }

  /** Whether this text names a variable. */
  static boolean exists(String text, List<Column> table) {
    Matcher logarithm = LOGARITHM.matcher(text.strip());
    return find(text, table).isPresent()
        || (logarithm.matches() && find(logarithm.group(1), table).isPresent());
  }

  private static Column column(String name, String role, List<Column> table) {
    return TableColumns.require(find(name, table).orElse(name), role, table);
  }

  private static Optional<String> find(String name, List<Column> table) {
    List<String> names = table.stream().map(Column::name).toList();
    return TableColumns.namedLike(List.of(names.contains(name) ? name : name.strip()), names)
        .map(found -> found.get(0));
  }
}
