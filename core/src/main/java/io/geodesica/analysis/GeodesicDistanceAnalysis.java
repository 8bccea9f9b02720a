package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The shortest way from each row's point to a second one, or from a base point to each row's point.
 * Gives the table {@code distances}, with the Log at the start of that way.
 *
 * @param to the columns of the second point; empty to measure from the base point
 */
public record GeodesicDistanceAnalysis(RowSettings rows, List<String> to, BasePoint basePoint)
    implements Analysis {
  private static final double CUT_LOCUS = Math.PI - 1e-6;

  /** A shortest way, with its Log as the user's columns hold it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Way(double distance, double[] log, boolean unique) {
    static Way between(Manifold manifold, TangentSpace start, double[] end) {
      Log log = start.log(end, Hint.NONE, Effort.FULL);
      return new Way(
          Vectors.norm(log.vector()),
          manifold.vectorRow(start, log.vector()),
          log.cutAngle() < CUT_LOCUS);
    }
  }

  public GeodesicDistanceAnalysis {
    to = List.copyOf(to);
    if (!to.isEmpty() && !basePoint.equals(BasePoint.mean())) {
      throw new BadInputException(
          "There are both columns for a second point and a base point. Give one or the other.");
    }
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    PointColumns columns = PointColumns.of(definition, rows, input, to);
    if (!to.isEmpty()) {
      if (to.size() != columns.input().size()) {
        throw new BadInputException(
            "The first point has %s (%s), but the second has %s. Choose as many for each."
                .formatted(
                    Words.count(columns.input().size(), "column"),
                    Words.list(columns.input()),
                    to.size()));
      }
      targetColumns(definition, input);
    }
    return List.of(
        LayoutBuilder.appendedTo(input, "distances")
            .numbers("Distance")
            .numbers(columns.vectorNames("Log"))
            .status()
            .build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    Layout layout = layouts(definition, input.columns()).get(0);
    Work work = Work.of(host);
    PointColumns columns = PointColumns.of(definition, rows, input.columns(), to);
    Points points = new Points(input, columns, rows, work.part(0, 0.05, "Checking rows"));
    Statuses statuses = points.statuses;
    Way[] ways = new Way[points.rowCount()];
    List<String> remarks = new ArrayList<>();
    if (!to.isEmpty()) {
      Points targets =
          new Points(
              input,
              targetColumns(definition, input.columns()),
              targetSettings(),
              statuses,
              work.part(0.05, 0.1, "Checking rows"));
      statuses.forEachUsable(
          work.part(0.1, 1, "Finding Logs"),
          row ->
              ways[row] =
                  Way.between(
                      points.manifold(),
                      points.manifold().at(points.point(row)),
                      targets.point(row)));
      remarks.addAll(targets.warnings());
    } else if (ways.length > 0) {
      TangentSpace base = base(points, remarks, work.part(0.05, 0.5, "Finding the mean"));
      statuses.forEachUsable(
          work.part(0.5, 1, "Finding Logs"),
          row -> ways[row] = Way.between(points.manifold(), base, points.point(row)));
    }
    int[] ambiguous = statuses.usable().filter(row -> !ways[row].unique).toArray();
    if (ambiguous.length > 0) {
      remarks.add(
          "The shortest way is not unique in %s, so Log gives one of several. The first is %s."
              .formatted(Words.count(ambiguous.length, "row"), input.rowName(ambiguous[0])));
    }
    ResultTable table =
        statuses.table(
            layout,
            (sink, row) -> {
              Cells.numbers(sink, ways[row].distance);
              Cells.numbers(sink, ways[row].log);
            });
    List<String> warnings =
        Stream.concat(points.warnings().stream(), remarks.stream()).distinct().toList();
    return new Outcome(List.of(table), warnings, Optional.empty());
  }

  /** The tangent space at the base point as the user gave it, or at the mean as it is written. */
  private TangentSpace base(Points points, List<String> remarks, Work work) {
    Optional<double[]> given = points.place(basePoint);
    if (given.isPresent()) {
      return points.manifold().at(given.get());
    }
    points.requireWeight();
    Centre mean = Fit.ofAll(points, (sample, unused) -> Centre.mean(sample, work)).result();
    remarks.addAll(SearchWarnings.of(mean.verdict(), "the mean"));
    return mean.logs().base();
  }

  private PointColumns targetColumns(ManifoldDefinition definition, List<Column> input) {
    return PointColumns.of(definition, targetSettings(), input, List.of());
  }

  private RowSettings targetSettings() {
    return new RowSettings(to, null, rows.unusableRows(), rows.tolerance());
  }
}
