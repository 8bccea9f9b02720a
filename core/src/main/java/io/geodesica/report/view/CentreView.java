package io.geodesica.report.view;

import io.geodesica.analysis.Findings.Centre;
import io.geodesica.analysis.Findings.Centres;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Portraits.Sitter;
import io.geodesica.statistics.ConfidenceRegion;
import io.geodesica.statistics.Resultant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The page of the Karcher mean or the geometric median. */
public record CentreView(Subject subject, Centres found) {
  private static final int MOST_MARKS = 200;
  private static final int ELLIPSE_STEPS = 48;

  public Page page() {
    List<Panel> panels = new ArrayList<>();
    // Finding a large matrix's point is slow, and only a space with a picture has many marks.
    int most = subject.stage().isPresent() ? MOST_MARKS : Subject.MOST_PORTRAITS + 1;
    List<Sitter> centres = found.centres().stream().limit(most).map(this::sitter).toList();
    subject.stage().ifPresent(stage -> panels.addAll(pictures(stage, centres)));
    String title = "The " + noun() + (found.group() == null ? "" : " of each group");
    panels.addAll(subject.portraits(title, centres, i -> found.centres().get(i).members()));
    Histogram.of(
            "Distance from the " + noun(),
            subject.length("Distance"),
            subject.rows,
            found.distance())
        .ifPresent(panels::add);
    panels.add(subject.firstTable(name()));
    return subject.page(
        found.median() ? "Geometric median" : "Karcher mean",
        List.of(summary()),
        byGroup(),
        panels);
  }

  private @Nullable Colouring byGroup() {
    return found.group() == null ? null : subject.categories(found.group());
  }

  private String summary() {
    long open = found.centres().stream().filter(centre -> !centre.converged()).count();
    String rows = Phrases.count(subject.rows.length, "row");
    if (found.group() == null) {
      return "The %s of %s. The search %s."
          .formatted(noun(), rows, open == 0 ? "converged" : "stopped before it converged");
    }
    return "%s in %s, each with its own %s. %s."
        .formatted(
            rows,
            Phrases.count(found.centres().size(), "group"),
            noun(),
            open == 0
                ? "Every search converged"
                : "The search stopped before it converged in " + Phrases.count(open, "group"));
  }

  private List<Panel> pictures(Stage stage, List<Sitter> centres) {
    stage.rows();
    for (int i = 0; i < centres.size(); i++) {
      addRegions(stage, found.centres().get(i), centres.get(i).group());
    }
    String cut =
        centres.size() < found.centres().size() ? " (first " + centres.size() + " groups)" : "";
    return stage
        .centres(name() + cut, centres)
        .panels("The data and their " + noun() + (centres.size() > 1 ? "s" : ""));
  }

  /** Each picture takes the ellipse or the ball, whichever it can show truly. */
  private void addRegions(Stage stage, Centre centre, Layer.@Nullable Group group) {
    String level = Phrases.number(100 * found.level()) + "% bootstrap ";
    centre
        .region()
        .ifPresent(
            region -> {
              double[] point = region.centre().point();
              stage.add(
                  stage
                      .lines(Style.REGION, level + "ellipse", 1, unused -> ellipse(region))
                      .of(group));
              stage.add(Layer.ball(Style.BALL, level + "radius", point, region.radius()).of(group));
            });
    for (Resultant sum : centre.resultants()) {
      if (sum.mean().length == 3 && sum.direction().isPresent() && sum.alpha95().isPresent()) {
        double radius = sum.alpha95().getAsDouble();
        stage.add(
            Layer.ball(Style.FISHER, "Fisher's α95", sum.direction().get(), radius).of(group));
      }
    }
  }

  private static List<double[]> ellipse(ConfidenceRegion region) {
    double[][] semiAxes = region.semiAxes();
    if (semiAxes.length == 0) {
      return List.of();
    }
    return new Span(0, 2 * Math.PI)
        .sample(
            ELLIPSE_STEPS,
            angle -> {
              double[] shares =
                  Arrays.copyOf(new double[] {Math.cos(angle), Math.sin(angle)}, semiAxes.length);
              return region.centre().exp(Vectors.combine(semiAxes, shares));
            });
  }

  private Sitter sitter(Centre centre) {
    double[] point = subject.cloud.manifold().place(centre.row()).point();
    if (found.group() == null) {
      return new Sitter(name(), point);
    }
    String label = Phrases.shortened(Objects.requireNonNullElse(centre.label(), "(missing)"));
    return new Sitter(found.group() + ": " + label, point, new Layer.Group(found.group(), label));
  }

  private String name() {
    return found.median() ? "Median" : "Mean";
  }

  private String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
