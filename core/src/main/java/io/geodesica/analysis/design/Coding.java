package io.geodesica.analysis.design;

import io.geodesica.BadInputException;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.ModelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A regression's variables as centred numbers: a covariate as it is, and a factor as an indicator
 * of each level but its first.
 *
 * @param levels for each variable, the levels that have weight; none for a covariate
 * @param remarks warnings about levels that have one row
 */
public record Coding(List<Slope> slopes, List<List<String>> levels, List<String> remarks) {
  private static final int MOST_SLOPES = 500;

  /**
   * One number of the model.
   *
   * @param variable the place of its variable
   * @param level that which it indicates, if its variable is a factor
   */
  public record Slope(String name, int variable, Optional<String> level, Predictor scale) {
    /** The number in a row, before it is centred. */
    public double value(List<Observations> observations, int row) {
      return Coding.value(observations.get(variable), level, row);
    }
  }

  /**
   * The coding for rows whose weights add up to 1. It fails unless each slope can be told apart.
   */
  public static Coding of(List<Observations> observations, double[] weights, Work work) {
    List<List<String>> levels = observations.stream().map(each -> levels(each, weights)).toList();
    requireFew(observations, levels, weights.length);
    List<Slope> slopes = new ArrayList<>();
    for (int variable = 0; variable < observations.size(); variable++) {
      Observations values = observations.get(variable);
      List<String> own = levels.get(variable);
      String name = values.variable().name();
      if (!values.variable().isFactor()) {
        slopes.add(
            new Slope(
                name, variable, Optional.empty(), Predictor.of(name, values.values(), weights)));
      } else if (own.size() == 1) {
        throw Predictor.constant(name);
      }
      for (int i = 1; i < own.size(); i++) {
        Optional<String> level = Optional.of(own.get(i));
        double[] indicator = new double[weights.length];
        Arrays.setAll(indicator, row -> value(values, level, row));
        String contrast = "%s: %s vs %s".formatted(name, own.get(i), own.get(0));
        slopes.add(
            new Slope(contrast, variable, level, Predictor.of(contrast, indicator, weights)));
      }
    }
    Coding coding =
        new Coding(
            slopes,
            levels,
            observations.stream().flatMap(each -> loneLevels(each).stream()).toList());
    coding.requireDistinct(observations, weights, work);
    return coding;
  }

  /** For each slope, its number in every row, in standard deviations from the mean. */
  public List<double[]> columns(List<Observations> observations) {
    int rows = observations.get(0).values().length;
    return slopes.stream()
        .map(
            slope ->
                IntStream.range(0, rows)
                    .mapToDouble(row -> slope.scale.time(slope.value(observations, row)))
                    .toArray())
        .toList();
  }

  /** Rejects each row with a level that the fit has not seen. */
  public void rejectUnknown(List<Observations> observations, Statuses statuses) {
    for (int variable = 0; variable < observations.size(); variable++) {
      Observations values = observations.get(variable);
      Set<String> known = Set.copyOf(levels.get(variable));
      String column = values.variable().column();
      for (int row : statuses.usableRows()) {
        if (values.variable().isFactor() && !known.contains(values.level(row))) {
          statuses.reject(
              row,
              column,
              "No fitted row has '%s' in column '%s'".formatted(values.level(row), column));
        }
      }
    }
  }

  private void requireDistinct(List<Observations> observations, double[] weights, Work work) {
    ModelMatrix model =
        ModelMatrix.of(columns(observations).stream().map(List::of).toList(), weights, work);
    for (int j = 0; j < slopes.size(); j++) {
      if (model.freedom(j) == 0) {
        throw new BadInputException(
            "The predictor '%s' is aliased: in the usable rows it follows from %s. Leave one out, or add rows."
                .formatted(
                    slopes.get(j).name,
                    Words.list(slopes.stream().limit(j).map(Slope::name).toList())));
      }
    }
  }

  private static void requireFew(
      List<Observations> observations, List<List<String>> levels, int rows) {
    int slopes = 0;
    for (int variable = 0; variable < levels.size(); variable++) {
      int count = levels.get(variable).size();
      slopes += Math.max(1, count - 1);
      String name = observations.get(variable).variable().name();
      if (count > 2 && count == rows) {
        throw new BadInputException(
            "The predictor '%s' is a factor with another level in every row. Convert it to numbers, or choose a column of groups."
                .formatted(name));
      }
      if (slopes > MOST_SLOPES) {
        throw new BadInputException(
            "With the predictor '%s' the model has %s slopes, and the limit is %s. Use fewer predictors or levels."
                .formatted(name, slopes, MOST_SLOPES));
      }
    }
    Limits.requireRoom(4.0 * slopes * rows, "rows or predictors");
  }

  private static Optional<String> loneLevels(Observations values) {
    if (!values.variable().isFactor()) {
      return Optional.empty();
    }
    List<String> lone =
        Group.by(List.of(values), values.values().length).stream()
            .filter(group -> group.rows().length == 1)
            .map(Group::name)
            .toList();
    return Optional.of(
            "The predictor '%s' has only one row for %s, so the fit follows that row. Merge rare levels, or leave them out."
                .formatted(values.variable().name(), Words.list(lone)))
        .filter(unused -> !lone.isEmpty());
  }

  private static List<String> levels(Observations values, double[] weights) {
    return IntStream.range(0, weights.length)
        .filter(row -> values.variable().isFactor() && weights[row] > 0)
        .map(row -> (int) values.values()[row])
        .distinct()
        .sorted()
        .mapToObj(values.levels()::get)
        .toList();
  }

  private static double value(Observations values, Optional<String> level, int row) {
    return level.isEmpty() ? values.values()[row] : values.level(row).equals(level.get()) ? 1 : 0;
  }
}
