package io.geodesica.report.view;

import io.geodesica.analysis.Findings;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Portraits.Mode;
import io.geodesica.report.scenery.Portraits.Sitter;
import io.geodesica.statistics.Projector;
import io.geodesica.statistics.Projector.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pictures of principal geodesics and of the rows' scores on them. */
final class Components {
  static final int MOST_MODES = 3;

  private final Subject subject;
  private final TangentSpace base;
  private final List<Mode> modes = new ArrayList<>();
  private final boolean exact;
  private final IntFunction<Projection> projection;
  private final List<Projection> shown;

  /**
   * Takes the first of the directions.
   *
   * @param prefix what their names start with
   * @param spread the standard deviation along the one with this index
   */
  Components(
      Subject subject,
      Findings.Axes axes,
      String prefix,
      IntToDoubleFunction spread,
      boolean exact,
      IntFunction<Projection> projection) {
    this.subject = subject;
    this.exact = exact;
    this.projection = projection;
    base = axes.base();
    for (int k = 0; k < Math.min(MOST_MODES, axes.directions().length); k++) {
      modes.add(new Mode(prefix + (k + 1), axes.directions()[k], spread.applyAsDouble(k)));
    }
    shown = IntStream.of(subject.shown).mapToObj(projection).toList();
  }

  static Components of(Subject subject, Findings.Pga found) {
    return new Components(
        subject,
        found.axes(),
        ModelSpec.COMPONENTS,
        k -> Math.sqrt(found.variances()[k]),
        found.exact().isPresent(),
        found.projection());
  }

  static Components of(Subject subject, Findings.Scored found) {
    ModelData model = found.model();
    return new Components(
        subject,
        found.axes(),
        model.spec().prefix(),
        k -> model.components().get(k).spread(),
        model.method() == ModelData.Method.EXACT,
        found.projection());
  }

  /**
   * All the pictures.
   *
   * @param middle what to call the base point
   * @param shares each component's part of the variance, or none if they are not known
   * @param linearized the directions to draw beside exact ones
   */
  List<Panel> panels(String middle, double[] shares, Optional<Findings.Axes> linearized) {
    Sitter centre = new Sitter(middle, base.point());
    List<Panel> panels = new ArrayList<>();
    subject.stage().ifPresent(stage -> panels.addAll(pictures(stage, centre, linearized)));
    subject.crowd(base.point(), List.of(centre)).ifPresent(panels::add);
    panels.add(modes.size() == 1 ? scoreAndDistance(shares) : scores(1, shares));
    subject.portraits().flatMap(each -> each.probe(base, modes)).ifPresent(panels::add);
    subject.portraits().ifPresent(each -> panels.add(each.modes(centre, base, modes)));
    if (modes.size() > 2) {
      panels.add(scores(2, shares));
    }
    return panels;
  }

  private List<Panel> pictures(Stage stage, Sitter centre, Optional<Findings.Axes> linearized) {
    Mode first = modes.get(0);
    stage.ties(exact ? "Projections" : "To the " + first.name() + " score", feet()).rows();
    if (modes.size() > 1) {
      stage.geodesic(Style.SECOND, modes.get(1).name(), base, modes.get(1).direction(), range(1));
    }
    stage.geodesic(
        Style.GEODESIC, (exact ? "Exact " : "") + first.name(), base, first.direction(), range(0));
    linearized.ifPresent(
        axes -> {
          double[] direction = axes.directions()[0];
          double sign = Vectors.dot(direction, first.direction()) < 0 ? -1 : 1;
          stage.geodesic(
              Style.LINEARIZED,
              "Linearized " + first.name(),
              axes.base(),
              Vectors.times(sign, direction),
              range(0));
        });
    return stage
        .centre(centre.label(), centre.point())
        .panels("The data and their principal geodesics");
  }

  /** Each row's place on the first geodesic, which is not its first score among several. */
  private IntFunction<TangentSpace> feet() {
    double[] direction = modes.get(0).direction();
    return row -> {
      double score = projection.apply(row).scores()[0];
      if (exact && modes.size() > 1) {
        double[] point = subject.cloud.point(row);
        Log log = base.log(point, Hint.NONE, Effort.FULL);
        Projector onFirst = new Projector(base, new double[][] {direction});
        score = onFirst.project(point, log.vector(), log.hint()).scores()[0];
      }
      return base.geodesic(Vectors.times(score, direction)).end();
    };
  }

  /** A little further than the scores go. */
  private Span range(int component) {
    DoubleStream scores = shown.stream().mapToDouble(row -> row.scores()[component]);
    Span span = Span.of(DoubleStream.concat(scores, DoubleStream.of(0)));
    return span.padded(span.length() / 20);
  }

  private Panel scores(int k, double[] shares) {
    List<double[]> points =
        shown.stream().map(row -> new double[] {row.scores()[0], row.scores()[k]}).toList();
    return new Panel(
        "Scores",
        subject.length("Lengths along the principal geodesics") + ".",
        new Panel.Plot(
            List.of(axis(0, shares), axis(k, shares)),
            List.of(modes.get(0).name(), modes.get(k).name()),
            true,
            null,
            List.of(Layer.rows(points)),
            Panel.Plane.SCORES));
  }

  private Panel scoreAndDistance(double[] shares) {
    List<double[]> points =
        shown.stream()
            .map(row -> new double[] {row.scores()[0], Math.sqrt(row.squaredDistance())})
            .toList();
    String distance = exact ? "Distance" : "Distance in the tangent space";
    return new Panel(
        "Scores",
        "Length along the principal geodesic, and distance from it.",
        new Panel.Plot(
            List.of(axis(0, shares), subject.length(distance)),
            List.of(modes.get(0).name(), distance),
            false,
            null,
            List.of(Layer.rows(points)),
            Panel.Plane.SCORES));
  }

  private String axis(int k, double[] shares) {
    return modes.get(k).name() + (k < shares.length ? " (" + Phrases.percent(shares[k]) + ")" : "");
  }
}
