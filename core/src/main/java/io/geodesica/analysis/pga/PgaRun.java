package io.geodesica.analysis.pga;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.PgaSettings;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.StoredJson;
import io.geodesica.analysis.Table;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.SearchWarnings;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.DominantRow;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.LinearizedPga;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The steps that linearized and exact PGA share: rows, base point, axes, and the model. */
public final class PgaRun {
  /**
   * The data in the tangent space at the base point.
   *
   * @param count the number of components to give
   */
  public record Linearization(Logs logs, Spectrum axes, int count, List<String> warnings) {}

  /** The eigenvalues' time grows with the cube of this, and cannot be cancelled. */
  private static final int LARGEST_MATRIX = 3000;

  private static final int MATRIX_COPIES = 3;

  /** What a model's directions may hold. {@link StoredJson} leaves room for such a model. */
  private static final int MOST_DIRECTION_ENTRIES = 1_500_000;

  public final Points points;
  public final Work work;
  private final ModelSpec spec;
  private final PgaSettings settings;
  private final Optional<double[]> givenBase;

  public PgaRun(ManifoldDefinition definition, PgaSettings settings, Table input, Host host) {
    this.spec = spec(definition, settings, input.columns());
    this.settings = settings;
    Work all = Work.of(host);
    PointColumns columns = columns(definition, settings, input.columns());
    points = new Points(input, columns, settings.rows(), all.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    requireRoom(Math.min(definition.dimension(), points.statuses.usableCount()));
    givenBase = points.place(settings.basePoint());
    work = all.part(0.05, 1);
  }

  private static void requireRoom(long side) {
    if (side > LARGEST_MATRIX) {
      throw new BadInputException(
          "PGA needs at most %s rows or at most that many dimensions. Sample the rows, and apply the model to the rest."
              .formatted(LARGEST_MATRIX));
    }
    Limits.requireRoom((double) MATRIX_COPIES * side * side, "rows");
  }

  public static PointColumns columns(
      ManifoldDefinition definition, PgaSettings settings, List<Column> input) {
    return PointColumns.of(definition, settings.rows(), input, List.of());
  }

  public static ModelSpec spec(
      ManifoldDefinition definition, PgaSettings settings, List<Column> input) {
    int scores = Math.min(settings.components(), definition.dimension());
    return new ModelSpec(definition, columns(definition, settings, input).input(), scores);
  }

  public static List<String> scoreNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> "PG" + k).toList();
  }

  public static Layout basePointLayout(PointColumns columns) {
    return LayoutBuilder.table("base-point").numbers(columns.names()).build();
  }

  public Linearization linearize(Sample sample, Work part) {
    List<String> warnings = new ArrayList<>();
    Logs logs;
    if (givenBase.isPresent()) {
      logs = Logs.at(sample, sample.spaceAt(givenBase.get()), part.part(0, 0.9, "Finding Logs"));
    } else {
      Centre mean = Centre.mean(sample, part.part(0, 0.9, "Finding the mean"));
      warnings.addAll(SearchWarnings.of(mean.verdict(), "the mean"));
      logs = mean.logs();
      DominantRow.warning(points, logs).ifPresent(warnings::add);
    }
    return linearize(logs, warnings, part.part(0.9, 1, "Finding the linearized directions"));
  }

  /** Writes a row's scores, and a missing cell for each component that does not exist. */
  public void writeScores(CellSink sink, double[] scores) {
    Cells.numbers(sink, scores);
    Cells.missing(sink, spec.scores() - scores.length);
  }

  /**
   * Adds the base point and the model to the other results.
   *
   * @param variances the mean square of each score
   */
  public Outcome outcome(
      Linearization data,
      ModelData.Method method,
      double[][] directions,
      double[] variances,
      ResultTable components,
      ResultTable scores) {
    TangentSpace base = data.logs.base();
    double[] baseRow = points.written(base.point());
    ResultTable basePoint =
        new ResultTable(
            basePointLayout(points.columns), 1, (sink, row) -> Cells.numbers(sink, baseRow));
    List<ModelData.Component> stored =
        IntStream.range(0, directions.length)
            .mapToObj(
                k ->
                    new ModelData.Component(
                        points.written(base, directions[k]), Math.sqrt(variances[k])))
            .toList();
    PgaModel model =
        new PgaModel(
            new ModelData(spec, method, points.reference(), points.size(), baseRow, stored));
    List<String> warnings = points.warnings();
    warnings.addAll(data.warnings);
    return new Outcome(List.of(components, scores, basePoint), warnings, Optional.of(model));
  }

  public Linearization linearize(Logs logs, List<String> warnings, Work part) {
    Spectrum axes = LinearizedPga.axes(logs, part);
    if (axes.size() == 0) {
      throw new BadInputException(
          "The data have no spread: every usable row is the same point, so there are no principal"
              + " geodesics. Give at least two different points."
              + points.statuses.warning().map(warning -> " " + warning).orElse(""));
    }
    int count = Math.min(settings.components(), axes.size());
    requireWritable(logs.sample().manifold(), logs.base(), Arrays.copyOf(axes.vectors(), count));
    int most = MOST_DIRECTION_ENTRIES / points.columns.names().size();
    if (count > most) {
      throw new BadInputException(
          "A model of %s components in so many columns is too large to store. Ask for at most %s."
              .formatted(count, most));
    }
    if (count < settings.components()) {
      warnings.add(
          "Found %s, not %s, since %s. Ask for fewer components."
              .formatted(
                  Words.count(count, "component"),
                  settings.components(),
                  count == spec.definition().dimension()
                      ? "that is the manifold's dimension"
                      : "the data spread in no more directions"));
    }
    return new Linearization(logs, axes, count, warnings);
  }

  /** A proportion leaves 0 at the rate 0, so the columns cannot tell such a direction. */
  private static void requireWritable(Manifold manifold, TangentSpace base, double[][] directions) {
    for (double[] direction : directions) {
      if (Vectors.distance(manifold.vector(base, manifold.vectorRow(base, direction)), direction)
          > 1e-3 + 100 * base.resolution()) {
        throw new BadInputException(
            "The base point lies on the manifold's edge, where its columns cannot hold a direction"
                + " that leads inwards. Choose a base point inside, such as the mean.");
      }
    }
  }
}
