package io.geodesica.report.view;

import static io.geodesica.report.page.Phrases.number;

import io.geodesica.analysis.Findings.Trend;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Portraits;
import io.geodesica.report.scenery.Portraits.Sitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The page of geodesic regression. */
public record RegressionView(Subject subject, Trend found) {
  public Page page() {
    Span values = Span.of(IntStream.of(subject.rows).mapToDouble(found.value()));
    List<Panel> panels = new ArrayList<>();
    subject.stage().ifPresent(stage -> panels.addAll(pictures(stage, values)));
    subject
        .portraits()
        .ifPresent(each -> panels.add(course("Along the fitted geodesic", each, values)));
    if (speed() > 0) {
      panels.add(progress(values));
    }
    panels.add(residuals());
    panels.add(subject.firstTable("Fit"));
    String note =
        "%s on %s. The geodesic moves %s per unit of it%s. The search %s."
            .formatted(
                Phrases.count(subject.rows.length, "row"),
                found.predictor(),
                number(speed()),
                found.rSquared().isPresent()
                    ? ", with R squared " + number(found.rSquared().getAsDouble())
                    : "",
                found.converged() ? "converged" : "stopped before it converged");
    return subject.page(
        "Geodesic regression",
        List.of(note),
        subject.quantity(found.predictor(), found.value()),
        panels);
  }

  private List<Panel> pictures(Stage stage, Span values) {
    Span times = new Span(values.from() - found.mean(), values.to() - found.mean());
    return stage
        .ties("Residuals", row -> geodesicTo(found.value().applyAsDouble(row)).end())
        .rows()
        .geodesic(Style.GEODESIC, "Fit", found.base(), found.velocity(), times)
        .centre("At the predictor's mean", found.base().point())
        .panels("The data and the fitted geodesic");
  }

  Panel course(String title, Portraits portraits, Span values) {
    return portraits.course(
        title,
        new Sitter("The fit at the predictor's mean", found.base().point()),
        values.sample(
            4,
            value ->
                new Sitter(
                    Phrases.shortened(found.predictor()) + " = " + number(value),
                    geodesicTo(value).end().point())));
  }

  private Panel progress(Span values) {
    double[][] points = new double[subject.shown.length][];
    subject.work.forEach(points.length, i -> points[i] = progress(subject.shown[i]));
    List<double[]> fit =
        values.sample(1, value -> new double[] {value, (value - found.mean()) * speed()});
    return new Panel(
        "Progress along the geodesic",
        "Each row's fitted place, plus the part of its residual that runs along the geodesic.",
        Panel.Plot.of(
            found.predictor(),
            subject.length("Length along the geodesic"),
            Layer.rows(List.of(points)),
            Layer.lines(Style.GEODESIC, "Fit", List.of(fit))));
  }

  private double[] progress(int row) {
    double value = found.value().applyAsDouble(row);
    double time = value - found.mean();
    try {
      Geodesic way = geodesicTo(value);
      TangentSpace fitted = time == 0 ? found.base() : way.end();
      double[] forwards = time == 0 ? found.velocity() : Vectors.times(1 / time, way.endVelocity());
      double ahead = Vectors.dot(fitted.log(subject.cloud.point(row)), forwards) / speed();
      return new double[] {value, time * speed() + ahead};
    } catch (GeometryException e) {
      return Layer.gap();
    }
  }

  private Panel residuals() {
    List<double[]> points =
        subject.eachShown(
            row ->
                new double[] {
                  found.value().applyAsDouble(row), found.distance().applyAsDouble(row)
                });
    return new Panel(
        "Residuals",
        "The distance from each row to its fitted point.",
        Panel.Plot.of(found.predictor(), subject.length("Distance"), Layer.rows(points)));
  }

  private Geodesic geodesicTo(double value) {
    return found.base().geodesic(Vectors.times(value - found.mean(), found.velocity()));
  }

  private double speed() {
    return Vectors.norm(found.velocity());
  }
}
