package io.geodesica.report.view;

import static io.geodesica.report.page.Phrases.number;

import io.geodesica.analysis.Findings.Axes;
import io.geodesica.analysis.Findings.Exact;
import io.geodesica.analysis.Findings.Pga;
import io.geodesica.analysis.Objective;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Panel.Series;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Glyphs;
import io.geodesica.statistics.ExactPga.Component;
import io.geodesica.statistics.Projector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page of linearized or exact PGA. */
public record PgaView(Subject subject, Pga found) {
  private static final int MOST_MODES = 3;
  private static final int MOST_BARS = 10;

  public Page page() {
    List<Panel> panels = new ArrayList<>();
    subject.stage().map(this::picture).ifPresent(panels::add);
    subject.glyphs().map(this::modes).ifPresent(panels::add);
    panels.add(count() == 1 ? scoreAndDistance() : scores(1));
    if (count() > 2) {
      panels.add(scores(2));
    }
    panels.addAll(found.exact().map(this::comparisons).orElseGet(() -> List.of(shares())));
    panels.add(subject.firstTable("Components"));
    return subject.page(
        found.exact().isPresent() ? "Exact PGA" : "Linearized PGA",
        found.exact().map(this::exactNotes).orElseGet(this::linearizedNotes),
        null,
        panels);
  }

  private List<String> linearizedNotes() {
    return List.of(
        "%s of %s, with %s of the variance in the tangent space at the base point."
            .formatted(
                Phrases.count(count(), "component"),
                Phrases.count(subject.rows.length, "row"),
                Phrases.percent(Arrays.stream(found.variances()).sum() / found.total())));
  }

  private List<String> exactNotes(Exact exact) {
    Component first = exact.components().get(0);
    boolean byResidual = exact.objective() == Objective.RESIDUAL;
    return List.of(
        "%s of %s, chosen for the %s, with a share of %s. %s."
            .formatted(
                Phrases.count(count(), "component"),
                Phrases.count(subject.rows.length, "row"),
                byResidual ? "least residual" : "greatest variance",
                Phrases.percent(1 - exact.components().get(count() - 1).residual() / found.total()),
                exact.components().stream().allMatch(Component::converged)
                    ? "The search converged"
                    : "The search stopped before it converged"),
        String.format(
            Locale.ROOT,
            "The first principal geodesic is %.1f° from the linearized one. It %s %s.",
            Math.toDegrees(first.angle()),
            byResidual ? "leaves a residual of" : "captures a variance of",
            byResidual
                ? Phrases.against(first.residual(), first.linearizedResidual())
                : Phrases.against(first.variance(), first.linearizedVariance())));
  }

  private Panel picture(Stage stage) {
    TangentSpace base = found.axes().base();
    double[][] directions = found.axes().directions();
    boolean exact = found.exact().isPresent();
    Projector projector = new Projector(base, new double[][] {directions[0]});
    IntToDoubleFunction onFirst =
        row -> {
          if (!exact || count() == 1) {
            return score(row, 0);
          }
          double[] point = subject.cloud.point(row);
          Log log = base.log(point, Hint.NONE, Effort.FULL);
          return projector.project(point, log.vector(), log.hint()).scores()[0];
        };
    stage
        .ties(
            exact ? "Projections" : "To the PG1 score",
            row -> base.geodesic(Vectors.times(onFirst.applyAsDouble(row), directions[0])).end())
        .rows();
    if (count() > 1) {
      stage.geodesic(Style.SECOND, "PG2", base, directions[1], scoreRange(1));
    }
    stage.geodesic(Style.GEODESIC, exact ? "Exact PG1" : "PG1", base, directions[0], scoreRange(0));
    if (exact) {
      Axes linearized = found.exact().orElseThrow().linearized();
      double[] direction = linearized.directions()[0];
      double[] alike =
          Vectors.dot(direction, directions[0]) < 0 ? Vectors.times(-1, direction) : direction;
      stage.geodesic(Style.LINEARIZED, "Linearized PG1", linearized.base(), alike, scoreRange(0));
    }
    return stage.centre("Base point", base.point()).panel("The data and their principal geodesics");
  }

  /** A little further than the scores go. */
  private Span scoreRange(int component) {
    DoubleStream scores = IntStream.of(subject.shown).mapToDouble(row -> score(row, component));
    Span span = Span.of(DoubleStream.concat(scores, DoubleStream.of(0)));
    return span.padded(span.length() / 20);
  }

  private Panel modes(Glyphs glyphs) {
    TangentSpace base = found.axes().base();
    double[] reference = subject.cloud.manifold().row(base.point(), subject.cloud.reference());
    List<Panel.Glyph> drawn = new ArrayList<>();
    for (int k = 0; k < Math.min(count(), MOST_MODES); k++) {
      for (int step = -2; step <= 2; step++) {
        double score = step * Math.sqrt(found.variances()[k]);
        String label =
            step == 0
                ? "Base point"
                : "%s %s%s SD".formatted(name(k), step > 0 ? "+" : "", number(step));
        try {
          double[] point = base.exp(Vectors.times(score, found.axes().directions()[k]));
          drawn.add(glyphs.glyph(label, point, List.of(base.point()), reference));
        } catch (GeometryException e) {
          drawn.add(glyphs.glyph(label + ": out of reach", base.point(), List.of(), reference));
        }
      }
    }
    return glyphs.gallery("Modes of variation", "the base point", drawn);
  }

  private Panel scores(int k) {
    List<double[]> points = subject.eachShown(row -> new double[] {score(row, 0), score(row, k)});
    return new Panel(
        "Scores",
        "Lengths along the principal geodesics. Hover over a point for its row.",
        Panel.Plot.of(name(0), name(k), Layer.rows(points)).withEqualScales());
  }

  private Panel scoreAndDistance() {
    List<double[]> points =
        subject.eachShown(
            row ->
                new double[] {
                  score(row, 0), Math.sqrt(found.projection().apply(row).squaredDistance())
                });
    return new Panel(
        "Scores",
        "Length along the principal geodesic, and distance from it. Hover over a point for its row.",
        Panel.Plot.of(
            name(0),
            found.exact().isPresent() ? "Distance" : "Distance in the tangent space",
            Layer.rows(points)));
  }

  private Panel shares() {
    double[] shares =
        Arrays.stream(found.variances())
            .limit(MOST_BARS)
            .map(v -> 100 * v / found.total())
            .toArray();
    return new Panel(
        "Captured variance",
        "Each component's share of the variance in the tangent space.",
        new Panel.Bars(
            List.of("Component", "Share (%)"),
            IntStream.range(0, shares.length).mapToObj(PgaView::name).toList(),
            List.of(new Series("Share (%)", shares))));
  }

  private List<Panel> comparisons(Exact exact) {
    List<Component> components = exact.components().stream().limit(MOST_BARS).toList();
    return List.of(
        new Panel(
            "Captured variance",
            "The mean squared length of the scores, by true projection for both sets of directions.",
            bars("Variance", components, Component::variance, Component::linearizedVariance)),
        new Panel(
            "Residual",
            "The mean squared distance from the rows to their projections.",
            bars("Residual", components, Component::residual, Component::linearizedResidual)));
  }

  private static Panel.Bars bars(
      String quantity,
      List<Component> components,
      ToDoubleFunction<Component> exact,
      ToDoubleFunction<Component> linearized) {
    return new Panel.Bars(
        List.of("Number of components", quantity),
        IntStream.rangeClosed(1, components.size()).mapToObj(String::valueOf).toList(),
        List.of(
            new Series("Exact", components.stream().mapToDouble(exact).toArray()),
            new Series("Linearized", components.stream().mapToDouble(linearized).toArray())));
  }

  private int count() {
    return found.axes().directions().length;
  }

  private double score(int row, int component) {
    return found.projection().apply(row).scores()[component];
  }

  private static String name(int component) {
    return "PG" + (component + 1);
  }
}
