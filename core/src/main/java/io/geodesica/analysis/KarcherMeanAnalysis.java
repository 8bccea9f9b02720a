package io.geodesica.analysis;

import io.geodesica.Host;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.DominantRow;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.TableColumns;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.ConfidenceRegion;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Resultant;
import io.geodesica.statistics.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Karcher mean of a table, or of each group in it. Gives the tables {@code mean} and {@code
 * points}.
 *
 * @param group the column whose equal cells make a group, or null for one mean of all rows
 * @param median whether to find the geometric median instead, which resists outliers
 * @param confidence the region to add for each centre, and with it the usual figures for
 *     directions, axes and angles
 */
public record KarcherMeanAnalysis(
    RowSettings rows, @Nullable String group, boolean median, Optional<Confidence> confidence)
    implements Analysis {
  /** From so many groups on, threads take whole groups and not rows. */
  private static final int MANY_GROUPS = 16;

  /** The part of the progress bar that comes before a bootstrap. */
  private static final double SEARCH_SHARE = 0.1;

  /** The analysis without confidence regions. */
  public KarcherMeanAnalysis(RowSettings rows, @Nullable String group, boolean median) {
    this(rows, group, median, Optional.empty());
  }

  /** The analysis of means. */
  public KarcherMeanAnalysis(RowSettings rows, @Nullable String group) {
    this(rows, group, false);
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = columns(definition, input);
    LayoutBuilder mean = LayoutBuilder.table("mean");
    if (group != null) {
      mean.add(group, Column.Type.COPY);
    }
    mean.numbers(columns.names())
        .numbers("Frechet variance")
        .add("Rows", Column.Type.INTEGER)
        .add("Converged", Column.Type.BOOLEAN);
    regions(columns).ifPresent(added -> added.addTo(mean));
    directions(definition, columns).ifPresent(added -> added.addTo(mean));
    return List.of(
        mean.build(),
        LayoutBuilder.appendedTo(input, "points").numbers("Distance").status().build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    List<Layout> layouts = layouts(definition, input.columns());
    Work work = Work.of(host);
    Points points =
        new Points(
            input, columns(definition, input.columns()), rows, work.part(0, 0.1, "Checking rows"));
    points.requireWeight();
    List<Group> groups = groups(input);
    Run run =
        new Run(
            points,
            new double[points.rowCount()],
            regions(points.columns),
            directions(definition, points.columns));
    Work search = work.part(0.1, 1, "Finding the " + centreName());
    if (groups.size() >= MANY_GROUPS) {
      search.forEach(groups.size(), i -> fit(groups.get(i), run, search.inner()));
    } else {
      for (int i = 0; i < groups.size(); i++) {
        fit(groups.get(i), run, search.step(i, groups.size()));
      }
    }

    List<String> warnings = points.warnings(groups.stream().map(each -> each.rows).toList());
    points.requireWeight();
    warnings.addAll(warn(groups, (found, subject) -> SearchWarnings.stop(found.verdict, subject)));
    warnings.addAll(warn(groups, (found, subject) -> SearchWarnings.rival(found.verdict, subject)));
    warnings.addAll(
        warn(groups, (found, subject) -> found.doubt.map(doubt -> doubt.formatted(subject))));
    groups.forEach(each -> each.dominantRow.ifPresent(warnings::add));
    ResultTable means =
        new ResultTable(
            layouts.get(0), groups.size(), (sink, i) -> write(sink, groups.get(i), run));
    ResultTable annotated =
        points.statuses.table(
            layouts.get(1), (sink, row) -> Cells.numbers(sink, run.distances[row]));
    List<Findings.Centre> centres =
        groups.stream().flatMap(each -> each.centre().stream()).toList();
    return new Outcome(List.of(means, annotated), warnings, Optional.empty())
        .with(
            new Findings.Centres(
                new Findings.Cloud(points),
                median,
                group,
                centres,
                row -> run.distances[row],
                confidence.map(Confidence::level).orElse(0.0)));
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    if (group != null) {
      TableColumns.require(group, "groups", input);
    }
    return PointColumns.of(definition, rows, input, Stream.ofNullable(group).toList());
  }

  private Optional<ConfidenceColumns> regions(PointColumns columns) {
    return confidence.map(asked -> new ConfidenceColumns(asked, median, columns));
  }

  private Optional<DirectionColumns> directions(
      ManifoldDefinition definition, PointColumns columns) {
    return confidence.flatMap(asked -> DirectionColumns.of(definition, columns));
  }

  /** In the order of their first rows. Rows without a label make a group too. */
  private List<Group> groups(Table input) {
    if (group == null) {
      return List.of(new Group(null, IntStream.range(0, input.rowCount()).toArray()));
    }
    Map<@Nullable String, IntStream.Builder> members = new LinkedHashMap<>();
    int row = 0;
    for (String label : input.labels(group)) {
      members.computeIfAbsent(label, unused -> IntStream.builder()).add(row++);
    }
    List<Group> groups = new ArrayList<>();
    members.forEach((label, found) -> groups.add(new Group(label, found.build().toArray())));
    return groups;
  }

  private void fit(Group target, Run run, Work whole) {
    Points points = run.points;
    Work work = whole.part(0, confidence.isPresent() ? SEARCH_SHARE : 1);
    Optional<Fit<Centre>> found =
        Fit.of(
            points,
            target.rows,
            (sample, unused) -> median ? Centre.median(sample, work) : Centre.mean(sample, work));
    if (found.isEmpty()) {
      IntStream.of(target.rows)
          .forEach(row -> points.statuses.reject(row, "Its group has no usable row with weight"));
      return;
    }
    Centre centre = found.get().result();
    int[] used = found.get().rows();
    Logs logs = centre.logs();
    for (int i = 0; i < used.length; i++) {
      run.distances[used[i]] = logs.distance(i);
    }
    if (group == null && !median) {
      target.dominantRow = DominantRow.warning(points, logs);
    }
    double[] point = points.written(logs.base().point());
    Optional<ConfidenceRegion> region =
        run.regions.flatMap(added -> added.find(logs, whole.part(SEARCH_SHARE, 1, "Resampling")));
    target.summary =
        new Summary(
            point,
            logs.variance(),
            used.length,
            centre.verdict(),
            region,
            run.regions.flatMap(added -> ConfidenceColumns.doubt(logs.sample(), region)),
            run.directions.map(added -> added.find(logs)).orElse(List.of()));
  }

  private void write(CellSink sink, Group source, Run run) {
    if (group != null) {
      sink.copy(source.rows[0], group);
    }
    Summary summary = source.summary;
    if (summary == null) {
      Cells.missing(sink, run.points.columns.names().size() + 1);
    } else {
      Cells.numbers(sink, summary.point);
      Cells.numbers(sink, summary.variance);
    }
    sink.integer(summary == null ? 0 : summary.rows);
    sink.bool(summary != null && summary.verdict.converged());
    run.regions.ifPresent(
        added ->
            added.write(sink, summary == null ? Optional.empty() : summary.region, run.points));
    run.directions.ifPresent(
        added -> added.write(sink, summary == null ? List.of() : summary.resultants, run.points));
  }

  /** One warning for all groups that have the same doubt. */
  private List<String> warn(
      List<Group> groups, BiFunction<Summary, String, Optional<String>> wording) {
    Map<String, List<Group>> alike = new LinkedHashMap<>();
    for (Group each : groups) {
      Optional.ofNullable(each.summary)
          .flatMap(summary -> wording.apply(summary, centreName()))
          .ifPresent(doubt -> alike.computeIfAbsent(doubt, unused -> new ArrayList<>()).add(each));
    }
    List<String> warnings = new ArrayList<>();
    for (List<Group> same : alike.values()) {
      List<String> labels =
          same.stream().map(each -> each.label == null ? "(missing)" : each.label).toList();
      String subject =
          "the " + centreName() + (group == null ? "" : " of group " + Words.list(labels));
      Optional.ofNullable(same.get(0).summary)
          .flatMap(summary -> wording.apply(summary, subject))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private String centreName() {
    return median ? "median" : "mean";
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Run(
      Points points,
      double[] distances,
      Optional<ConfidenceColumns> regions,
      Optional<DirectionColumns> directions) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Summary(
      double[] point,
      double variance,
      int rows,
      Verdict verdict,
      Optional<ConfidenceRegion> region,
      Optional<String> doubt,
      List<Resultant> resultants) {}

  private static final class Group {
    final @Nullable String label;
    final int[] rows;
    @Nullable Summary summary;
    Optional<String> dominantRow = Optional.empty();

    Group(@Nullable String label, int[] rows) {
      this.label = label;
      this.rows = rows;
    }

    Optional<Findings.Centre> centre() {
      return Optional.ofNullable(summary)
          .map(
              found ->
                  new Findings.Centre(
                      label,
                      found.point,
                      rows,
                      found.verdict.converged(),
                      found.region,
                      found.resultants));
    }
  }
}
