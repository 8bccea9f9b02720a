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
import io.geodesica.analysis.Table;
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
import io.geodesica.statistics.ExactPga;
import io.geodesica.statistics.LinearizedPga;
import io.geodesica.statistics.LinearizedPga.Demand;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The steps that linearized and exact PGA share: rows, base point, axes, and the model. */
public final class PgaRun {
  /**
   * The data in the tangent space at the base point.
   *
   * @param count the number of components to give
   */
  public record Linearization(Logs logs, Spectrum axes, int count, List<String> warnings) {}

  /** Exact PGA scans towards later axes, and takes its guess at the Hessian from them. */
  private static final int GUIDING_AXES = 3;

  private static final int WELCOME_AXES = 27;

  /** A share that falls short by less than this is reached but for rounding. */
  private static final double SHARE_ROUNDING = 1e-10;

  public final Points points;
  public final Work work;
  private final ModelSpec spec;
  private final PgaSettings settings;
  private final ModelData.Method method;
  private final Optional<double[]> givenBase;

  public PgaRun(
      ManifoldDefinition definition,
      PgaSettings settings,
      ModelData.Method method,
      Table input,
      Host host) {
    this.method = method;
    this.spec = spec(definition, settings, input.columns());
    this.settings = settings;
    Work all = Work.of(host);
    PointColumns columns = columns(definition, settings, input.columns());
    points = new Points(input, columns, settings.rows(), all.part(0, 0.05, "Checking rows"));
    points.requireWeight();
    givenBase = points.place(settings.basePoint());
    work = all.part(0.05, 1);
  }

  public static PointColumns columns(
      ManifoldDefinition definition, PgaSettings settings, List<Column> input) {
    return PointColumns.of(definition, settings.rows(), input, List.of());
  }

  /** The spec as far as it is known before the fit. With a share, only one score is sure. */
  public static ModelSpec spec(
      ManifoldDefinition definition, PgaSettings settings, List<Column> input) {
    int scores =
        settings.share().isPresent() ? 1 : Math.min(settings.components(), definition.dimension());
    return new ModelSpec(definition, columns(definition, settings, input).input(), scores);
  }

  /** The tables whose number of score columns is known only when the components are found. */
  public static Set<String> openTables(PgaSettings settings) {
    return settings.share().isPresent() ? Set.of("scores") : Set.of();
  }

  public static Layout basePointLayout(PointColumns columns) {
    return LayoutBuilder.table("base-point").numbers(columns.names()).build();
  }

  public Linearization linearize(Sample sample, Work part) {
    Centre base = Centre.givenOrMean(givenBase, sample, part.part(0, 0.9));
    List<String> warnings = new ArrayList<>(SearchWarnings.of(base.verdict(), "the mean"));
    if (givenBase.isEmpty()) {
      DominantRow.warning(points, base.logs()).ifPresent(warnings::add);
    }
    return linearize(base.logs(), warnings, part.part(0.9, 1, "Finding the linearized directions"));
  }

  /** The spec once so many components are found. */
  public ModelSpec spec(int found) {
    return settings.share().isPresent()
        ? new ModelSpec(spec.definition(), spec.columns(), found)
        : spec;
  }

  /** When exact PGA has enough components. It may need more for a share than linearized PGA. */
  public ExactPga.Goal goal(Linearization data) {
    return settings.share().isEmpty()
        ? new ExactPga.Goal(data.count, OptionalDouble.empty())
        : new ExactPga.Goal(
            Math.min(
                Math.min(settings.components(), data.axes.size()),
                ModelData.mostComponents(points.columns)),
            OptionalDouble.of(enoughResidual(data.logs)));
  }

  /** Warns if the components that were found leave more than the share allows. */
  public void checkShare(Linearization data, int found, double residual) {
    if (settings.share().isPresent() && residual > enoughResidual(data.logs)) {
      data.warnings.add(
          "With %s, a share of %s is left unexplained, which is more than was asked for. %s"
              .formatted(
                  Words.count(found, "component"),
                  Words.number(residual / data.logs.variance()),
                  found == settings.components()
                      ? "Allow more components, or ask for a smaller share."
                      : "Ask for a smaller share."));
    }
  }

  private double enoughResidual(Logs logs) {
    return (1 - settings.share().orElseThrow() + SHARE_ROUNDING) * logs.variance();
  }

  /** The linearized axes that the settings ask for, or one more than a model can hold. */
  private Demand asked(Logs logs) {
    return new Demand(
        Math.min(settings.components(), ModelData.mostComponents(points.columns) + 1),
        settings.share().isEmpty()
            ? Double.POSITIVE_INFINITY
            : Math.max(logs.variance() - enoughResidual(logs), Double.MIN_VALUE),
        0);
  }

  /** How many components a share takes in exact PGA is not known before they are found. */
  private Demand needed(Demand asked) {
    return method == ModelData.Method.LINEARIZED
        ? asked
        : new Demand(asked.count() + GUIDING_AXES, Double.POSITIVE_INFINITY, WELCOME_AXES);
  }

  /** Writes a row's scores, and a missing cell for each component that does not exist. */
  public void writeScores(CellSink sink, double[] scores) {
    Cells.numbers(sink, scores);
    Cells.missing(sink, settings.share().isPresent() ? 0 : spec.scores() - scores.length);
  }

  /**
   * Adds the base point and the model to the other results.
   *
   * @param variances the mean square of each score
   */
  public Outcome outcome(
      Linearization data,
      double[][] directions,
      double[] variances,
      ResultTable components,
      ResultTable scores) {
    ModelData stored =
        ModelData.of(
            spec(directions.length), method, points, data.logs.base(), directions, variances);
    ResultTable basePoint =
        new ResultTable(
            basePointLayout(points.columns),
            1,
            (sink, row) -> Cells.numbers(sink, stored.basePoint()));
    List<String> warnings = points.warnings();
    warnings.addAll(data.warnings);
    return new Outcome(
        List.of(components, scores, basePoint), warnings, Optional.of(new PgaModel(stored)));
  }

  public Linearization linearize(Logs logs, List<String> warnings, Work part) {
    Demand asked = asked(logs);
    Spectrum axes = LinearizedPga.leading(logs, needed(asked), part);
    if (axes.size() == 0) {
      throw new BadInputException(
          "The data have no spread: every usable row is the same point, so there are no principal"
              + " geodesics. Give at least two different points."
              + points.statuses.warning().map(warning -> " " + warning).orElse(""));
    }
    int count = asked.among(axes.values());
    requireWritable(logs.sample().manifold(), logs.base(), Arrays.copyOf(axes.vectors(), count));
    int most = ModelData.mostComponents(points.columns);
    if (count > most) {
      throw new BadInputException(
          "A model of more than %1$s components in so many columns is too large to store. Ask for at most %1$s."
              .formatted(most));
    }
    if (count < settings.components() && settings.share().isEmpty()) {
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
  public static void requireWritable(Manifold manifold, TangentSpace base, double[][] directions) {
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
