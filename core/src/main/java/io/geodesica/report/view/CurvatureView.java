package io.geodesica.report.view;

import static io.geodesica.report.page.Phrases.number;

import io.geodesica.analysis.Findings.Curvature;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page of the curvature at each row. */
public record CurvatureView(Subject subject, Curvature found) {
  /** Curvature is this accurate, so that smaller differences must not show as colours. */
  private static final double ACCURACY = 1e-8;

  public Page page() {
    if (subject.rows.length == 0) {
      return subject.page("Curvature", List.of("The table has no rows."), null, List.of());
    }
    boolean hasPlane = found.sectional().apply(subject.rows[0]).isPresent();
    String name = hasPlane ? "Sectional curvature" : "Scalar curvature";
    IntToDoubleFunction value =
        denoised(
            row ->
                hasPlane
                    ? found.sectional().apply(row).orElseThrow()
                    : found.range().apply(row).scalar());
    Span span = Span.of(IntStream.of(subject.rows).mapToDouble(value));
    List<String> notes = new ArrayList<>();
    notes.add(
        "%s at %s: %s.".formatted(name, Phrases.count(subject.rows.length, "row"), words(span)));
    List<Panel> panels = new ArrayList<>();
    subject.stage().ifPresent(stage -> panels.addAll(stage.rows().panels("The data")));
    if (subject.cloud.manifold().dimension() > 2) {
      IntToDoubleFunction least = denoised(row -> found.range().apply(row).least());
      IntToDoubleFunction most = denoised(row -> found.range().apply(row).greatest());
      Span all =
          Span.of(
              IntStream.of(subject.rows)
                  .boxed()
                  .flatMapToDouble(
                      row -> DoubleStream.of(least.applyAsDouble(row), most.applyAsDouble(row))));
      notes.add("Sectional curvature over all planes: " + words(all) + ".");
      List<double[]> points =
          subject.eachShown(
              row -> new double[] {least.applyAsDouble(row), most.applyAsDouble(row)});
      panels.add(
          new Panel(
              "Range over planes",
              "Each row's least and greatest sectional curvature.",
              Panel.Plot.of("Min curvature", "Max curvature", Layer.rows(points))));
    }
    Histogram.of("Distribution", name, subject.rows, value).ifPresent(panels::add);

    return subject.page("Curvature", notes, subject.quantity(name, value), panels);
  }

  /** The values, or one constant if they differ by rounding alone. */
  private IntToDoubleFunction denoised(IntToDoubleFunction value) {
    Span span = Span.of(IntStream.of(subject.rows).mapToDouble(value));
    double size = subject.cloud.manifold().size(subject.cloud.point(subject.rows[0]));
    double noise =
        ACCURACY
            * Math.max(Math.max(-span.from(), span.to()), size > 0 ? ACCURACY / (size * size) : 0);
    double constant = Math.abs(span.middle()) <= noise ? 0 : span.middle();
    return span.length() <= noise ? row -> constant : value;
  }

  private static String words(Span span) {
    return span.length() == 0
        ? number(span.from()) + " throughout"
        : "from " + number(span.from()) + " to " + number(span.to());
  }
}
