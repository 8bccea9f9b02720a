package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.analysis.rows.Tally;
import io.geodesica.analysis.series.Estimate;
import io.geodesica.analysis.series.Series;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * From time series, with a frame in each row, to one covariance or correlation matrix for each.
 * Gives the table {@code covariances}. It is no {@link Analysis}, since it makes its own manifold.
 *
 * @param series the column whose equal cells make a series, or null if the table is one
 * @param channels the columns that are measured
 * @param correlation whether each channel of each series first gets variance 1
 * @param kept the other columns to pass on; empty for all that are constant within each series
 */
public record CovarianceAnalysis(
    @Nullable String series,
    List<String> channels,
    CovarianceEstimator estimator,
    boolean correlation,
    Optional<List<String>> kept,
    UnusableRows unusableRows) {
  public CovarianceAnalysis {
    channels = List.copyOf(channels);
    kept = kept.map(List::copyOf);
    int least = correlation ? 2 : 1;
    if (channels.size() < least) {
      throw new BadInputException(
          "Too few channels are chosen. Choose at least "
              + Words.count(least, "numeric column")
              + ".");
    }
    if (Set.copyOf(channels).size() < channels.size()
        || (series != null && channels.contains(series))) {
      throw new BadInputException(
          "A column is chosen twice among the series and the channels %s. Give each one use."
              .formatted(Words.list(channels)));
    }
  }

  /** The space of the matrices. */
  public ManifoldDefinition manifold() {
    return ManifoldDefinition.builtIn(
        (correlation ? "correlations(" : "spd(") + channels.size() + ")");
  }

  /**
   * The table that {@link #run} will give. Unless the columns to keep are named, it may add some.
   */
  public Layout layout(List<Column> input) {
    TableColumns.requireNumeric(channels, "channels", input);
    Stream.ofNullable(series).forEach(name -> TableColumns.require(name, "series", input));
    List<String> named = kept.orElse(List.of());
    named.forEach(name -> TableColumns.require(name, "output", input));
    return layoutWith(passedOn(input, named::contains));
  }

  public Outcome run(Table input, Host host) {
    layout(input.columns());
    Statuses statuses = new Statuses(input, unusableRows);
    double[][] frames = Points.finiteNumbers(input, channels, statuses);
    List<Series> all = Series.in(input, series, statuses);
    statuses.enforce();
    statuses.requireSome("Check the columns of the series and the channels.");
    List<String> copied = passedOn(input.columns(), name -> isKept(name, all, input));
    Layout layout = layoutWith(copied);
    Limits.requireRoom(
        (double) all.size() * (layout.columns().size() + Limits.OVERHEAD), "series or channels");

    Work work = Work.of(host).part(0, 1, "Estimating covariances");
    Estimate[] estimates = new Estimate[all.size()];
    work.forEach(
        estimates.length,
        i -> {
          double[][] own =
              Arrays.stream(all.get(i).rows())
                  .filter(statuses::isUsable)
                  .mapToObj(row -> frames[row])
                  .toArray(double[][]::new);
          estimates[i] = Estimate.of(own, channels, estimator, correlation, work);
        });

    List<String> warnings = new ArrayList<>();
    Tally tally = statuses.tally();
    if (tally.rejected() > 0) {
      warnings.add(
          "Left out %s of %s from their series. The first is %s."
              .formatted(tally.rejected(), Words.count(tally.rows(), "row"), tally.first()));
    }
    faults(all, estimates).ifPresent(warnings::add);
    swamping(estimates).ifPresent(warnings::add);
    ResultTable table =
        new ResultTable(
            layout,
            estimates.length,
            (sink, i) -> {
              copied.forEach(name -> sink.copy(all.get(i).rows()[0], name));
              write(sink, estimates[i]);
            });
    return new Outcome(List.of(table), warnings, Optional.empty());
  }

  private List<String> passedOn(List<Column> input, Predicate<String> isKept) {
    return input.stream()
        .map(Column::name)
        .filter(name -> name.equals(series) || isKept.test(name))
        .toList();
  }

  private boolean isKept(String column, List<Series> all, Table input) {
    if (kept.isEmpty()) {
      return !channels.contains(column) && Series.firstVarying(all, input, column).isEmpty();
    }
    if (!kept.get().contains(column)) {
      return false;
    }
    Optional<Series> varying = Series.firstVarying(all, input, column);
    if (varying.isPresent()) {
      throw new BadInputException(
          "The column '%s' varies within %s, so it has no one value to keep. Leave it out."
              .formatted(column, varying.get().name()));
    }
    return true;
  }

  private Layout layoutWith(List<String> copied) {
    List<String> entries = ManifoldDefinition.builtIn("spd(" + channels.size() + ")").coordinates();
    LayoutBuilder layout = LayoutBuilder.table("covariances");
    for (String name : copied) {
      // The next node finds the matrix by its names, and would take this column for an entry.
      if (entries.contains(name)) {
        throw new BadInputException(
            "The column '" + name + "' has the name of a matrix entry. Rename it.");
      }
      layout.add(name, Column.Type.COPY);
    }
    return layout
        .numbers(entries)
        .add("Frames", Column.Type.INTEGER)
        .numbers("Shrinkage")
        .status()
        .build();
  }

  private void write(CellSink sink, Estimate estimate) {
    Cells.numbers(sink, estimate.triangle());
    Cells.missing(sink, channels.size() * (channels.size() + 1) / 2 - estimate.triangle().length);
    sink.integer(estimate.frames());
    Cells.numberIfFinite(sink, estimate.shrinkage());
    sink.text(estimate.status());
  }

  /** A singular matrix is a true result, so only a series with none makes the analysis fail. */
  private Optional<String> faults(List<Series> all, Estimate[] estimates) {
    IntFunction<String> place =
        i -> all.get(i).name() + ": " + Words.midSentence(estimates[i].status());
    int[] lacking =
        IntStream.range(0, estimates.length).filter(i -> !estimates[i].exists()).toArray();
    if (lacking.length > 0 && lacking.length == estimates.length) {
      throw new BadInputException(
          "No series gives a matrix. The first is %s. Check that a row is one frame, and that the rows of a series share its label."
              .formatted(place.apply(0)));
    }
    if (lacking.length > 0 && unusableRows == UnusableRows.FAIL) {
      throw new BadInputException(
          "Cannot use "
              + place.apply(lacking[0])
              + ". Correct it, or choose to leave out unusable rows.");
    }
    int[] unsound =
        IntStream.range(0, estimates.length).filter(i -> !estimates[i].isSound()).toArray();
    return unsound.length == 0
        ? Optional.empty()
        : Optional.of(
            "The matrix is missing or singular for %s of %s series, whose Status gives the reason. The first is %s."
                .formatted(unsound.length, estimates.length, place.apply(unsound[0])));
  }

  private Optional<String> swamping(Estimate[] estimates) {
    List<String> swamped =
        channels.stream()
            .filter(
                name ->
                    2
                            * Arrays.stream(estimates)
                                .filter(each -> each.swamped().contains(name))
                                .count()
                        > estimates.length)
            .toList();
    return swamped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "In most series, shrinkage adds over 100 times their own variance to %s. Bring the channels to like scales first, or use correlations."
                .formatted(Words.list(swamped)));
  }
}
