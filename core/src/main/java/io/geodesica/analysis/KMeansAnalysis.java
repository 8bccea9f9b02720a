package io.geodesica.analysis;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.classes.Assignments;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.Fit;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.analysis.rows.Shortfalls;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.KMeans;
import io.geodesica.statistics.Nearest;
import io.geodesica.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * k-means with geodesic distances and Karcher means. Gives the tables {@code centres} and {@code
 * points}.
 *
 * @param starts how many to try; empty for 10 to 100, by the size of the job
 */
public record KMeansAnalysis(RowSettings rows, int clusters, OptionalInt starts, long seed)
    implements Analysis {
  public static final int DEFAULT_CLUSTERS = 3;
  public static final long DEFAULT_SEED = 1;

  private static final int MOST_CLUSTERS = 10_000;
  private static final int MOST_STARTS = 10_000;

  public KMeansAnalysis {
    Limits.requireCount("clusters", clusters, 1, MOST_CLUSTERS);
    starts.ifPresent(count -> Limits.requireCount("starts", count, 1, MOST_STARTS));
  }

  @Override
  public List<Layout> layouts(ManifoldDefinition definition, List<Column> input) {
    return List.of(
        LayoutBuilder.table("centres")
            .add("Cluster", Column.Type.INTEGER)
            .numbers(columns(definition, input).names())
            .numbers("Frechet variance")
            .add("Rows", Column.Type.INTEGER)
            .add("Converged", Column.Type.BOOLEAN)
            .numbers("Sum of squares")
            .build(),
        LayoutBuilder.appendedTo(input, "points")
            .add("Cluster", Column.Type.INTEGER)
            .numbers("Distance")
            .status()
            .build());
  }

  @Override
  public Outcome run(ManifoldDefinition definition, Table input, Host host) {
    List<Layout> layouts = layouts(definition, input.columns());
    Work work = Work.of(host);
    Points points =
        new Points(
            input, columns(definition, input.columns()), rows, work.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    Limits.requireRoom(
        2.0 * points.statuses.usableCount() * (clusters + Limits.OVERHEAD), "rows or clusters");
    Fit<KMeans> fit = Fit.ofAll(points, (sample, unused) -> fit(sample, work.part(0.05, 1)));
    KMeans found = fit.result();
    IntFunction<Nearest> nearest = row -> found.nearest()[fit.indexOf(row)];
    List<String> names = IntStream.rangeClosed(1, clusters).mapToObj(String::valueOf).toList();
    Shortfalls shortfalls =
        Assignments.shortfalls(input, points.statuses, rows.unusableRows(), nearest, names);

    List<String> warnings = points.warnings();
    shortfalls.warning().ifPresent(warnings::add);
    Assignments.ties(input, points.statuses, nearest, names).ifPresent(warnings::add);
    warnings.addAll(doubts(found));
    Spread[] spreads = Stream.generate(Spread::new).limit(clusters).toArray(Spread[]::new);
    for (int row : fit.rows()) {
      spreads[nearest.apply(row).index()].add(points.weight(row), nearest.apply(row).distance());
    }
    ResultTable centres =
        new ResultTable(
            layouts.get(0),
            clusters,
            (sink, j) -> {
              KMeans.Cluster cluster = found.clusters().get(j);
              sink.integer(j + 1);
              Cells.numbers(sink, points.written(cluster.centre().point()));
              Cells.numberIfFinite(sink, spreads[j].squares / spreads[j].weight);
              sink.integer(spreads[j].rows);
              sink.bool(cluster.verdict().converged());
              Cells.numberIfFinite(sink, spreads[j].squares);
            });
    ResultTable assigned =
        shortfalls.table(
            layouts.get(1),
            (sink, row) -> {
              sink.integer(nearest.apply(row).index() + 1);
              Cells.numbers(sink, nearest.apply(row).distance());
            });
    List<TangentSpace> spaces = found.clusters().stream().map(KMeans.Cluster::centre).toList();
    return new Outcome(List.of(centres, assigned), warnings, Optional.empty())
        .with(
            new Findings.Classes(
                new Findings.Cloud(points), names, spaces, nearest, Optional.of(found)));
  }

  private PointColumns columns(ManifoldDefinition definition, List<Column> input) {
    return PointColumns.of(definition, rows, input, List.of());
  }

  private KMeans fit(Sample sample, Work work) {
    requireEnough(
        Arrays.stream(sample.weights()).filter(weight -> weight > 0).count(), "usable row");
    int count = starts.orElseGet(() -> KMeans.affordableStarts(sample, clusters));
    KMeans found = KMeans.fit(sample, clusters, count, seed, work);
    requireEnough(found.clusters().size(), "different point");
    return found;
  }

  private void requireEnough(long count, String noun) {
    if (count < clusters) {
      throw new BadInputException(
          "The table has %s%s, too few for %s clusters. Ask for at most %s."
              .formatted(
                  Words.count(count, noun),
                  rows.weights() == null ? "" : " with weight",
                  clusters,
                  count));
    }
  }

  private static List<String> doubts(KMeans found) {
    List<String> doubts = new ArrayList<>();
    for (int j = 0; j < found.clusters().size(); j++) {
      doubts.addAll(
          SearchWarnings.of(found.clusters().get(j).verdict(), "the centre of cluster " + (j + 1)));
    }
    if (found.starts() > 1 && found.agreeing() == 1) {
      doubts.add(
          "Only one of %s starts reached these clusters, so better ones may well exist. Try more starts."
              .formatted(found.starts()));
    }
    return doubts;
  }

  /** One cluster's rows about their centre. */
  private static final class Spread {
    int rows;
    double weight;
    double squares;

    void add(double rowWeight, double distance) {
      rows++;
      weight += rowWeight;
      squares += rowWeight * distance * distance;
    }
  }
}
