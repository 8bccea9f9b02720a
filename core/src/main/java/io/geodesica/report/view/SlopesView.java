package io.geodesica.report.view;

import io.geodesica.analysis.Findings;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Portraits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The page of geodesic regression with several slopes. */
public record SlopesView(Subject subject, Findings.Trends found) {
  private static final List<Layer.Style> STYLES =
      List.of(Layer.Style.GEODESIC, Layer.Style.SECOND, Layer.Style.CURVE);
  private static final int MOST_BARS = 12;

  public Page page() {
    List<Findings.Trend> drawn = found.trends().stream().limit(STYLES.size()).toList();
    Findings.Trend first = drawn.get(0);
    List<Panel> panels = new ArrayList<>();
    subject.stage().ifPresent(stage -> panels.addAll(pictures(stage, drawn)));
    panels.add(effects());
    subject
        .portraits()
        .ifPresent(each -> drawn.forEach(trend -> course(each, trend).ifPresent(panels::add)));
    Histogram.of("Residuals", subject.length("Distance"), subject.rows, first.distance())
        .ifPresent(panels::add);
    panels.add(subject.firstTable("Fit"));
    String note =
        "%s with %s%s. The search %s."
            .formatted(
                Phrases.count(subject.rows.length, "row"),
                Phrases.count(found.trends().size(), "slope"),
                first.rSquared().isPresent()
                    ? ", and R squared " + Phrases.number(first.rSquared().getAsDouble())
                    : "",
                first.converged() ? "converged" : "stopped before it converged");
    return subject.page(
        "Geodesic regression", List.of(note), subject.quantity(name(first), first.value()), panels);
  }

  private List<Panel> pictures(Stage stage, List<Findings.Trend> drawn) {
    stage.ties("Residuals", row -> subject.cloud.manifold().at(found.fitted().apply(row))).rows();
    for (int i = 0; i < drawn.size(); i++) {
      Findings.Trend trend = drawn.get(i);
      Span values = values(trend);
      Span times = new Span(values.from() - trend.mean(), values.to() - trend.mean());
      stage.geodesic(STYLES.get(i), name(trend), trend.base(), trend.velocity(), times);
    }
    return stage
        .centre("At the predictors' means", drawn.get(0).base().point())
        .panels("The data and the slopes");
  }

  private Panel effects() {
    List<Findings.Trend> trends = found.trends().stream().limit(MOST_BARS).toList();
    double[] lengths =
        trends.stream()
            .mapToDouble(trend -> Vectors.norm(trend.velocity()) * values(trend).length())
            .toArray();
    return new Panel(
        trends.size() < found.trends().size()
            ? "Effects (first " + MOST_BARS + " slopes)"
            : "Effects",
        "How far the fit moves over each predictor's range, with the others at their means.",
        new Panel.Bars(
            List.of("Predictor", "Length"),
            trends.stream().map(SlopesView::name).toList(),
            List.of(new Panel.Series("Length", lengths))));
  }

  /** Empty if the geodesic leaves the manifold, as it may where no row has such predictors. */
  private Optional<Panel> course(Portraits portraits, Findings.Trend trend) {
    try {
      return Optional.of(
          new RegressionView(subject, trend)
              .course("Along " + name(trend), portraits, values(trend)));
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  private Span values(Findings.Trend trend) {
    return Span.of(IntStream.of(subject.rows).mapToDouble(trend.value()));
  }

  private static String name(Findings.Trend trend) {
    return Phrases.shortened(trend.predictor());
  }
}
