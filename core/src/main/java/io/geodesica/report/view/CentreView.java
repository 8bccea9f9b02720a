package io.geodesica.report.view;

import io.geodesica.analysis.Findings.Centre;
import io.geodesica.analysis.Findings.Centres;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Glyphs;
import io.geodesica.statistics.ConfidenceRegion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of the Karcher mean or the geometric median. */
public record CentreView(Subject subject, Centres found) {
  private static final int MOST_MARKS = 200;
  private static final int MOST_GHOSTS = 20;
  private static final int ELLIPSE_STEPS = 48;

  public Page page() {
    List<Panel> panels = new ArrayList<>();
    subject.stage().map(this::picture).ifPresent(panels::add);
    subject.glyphs().map(this::gallery).ifPresent(panels::add);
    Histogram.of("Distance from the " + noun(), "Distance", subject.rows, found.distance())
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

  private Panel picture(Stage stage) {
    List<Centre> centres = first(MOST_MARKS);
    List<ConfidenceRegion> regions =
        centres.stream().flatMap(centre -> centre.region().stream()).toList();
    stage.rows();
    if (!regions.isEmpty()) {
      stage.lines(
          Layer.Style.GEODESIC,
          "Confidence ellipse",
          regions.size(),
          i -> ellipse(regions.get(i), stage));
    }
    return stage
        .marks(
            Layer.Style.CENTRE,
            name() + cut(centres),
            centres.stream().map(Centre::row).toList(),
            centres.stream().map(this::label).toList())
        .panel("The data and their " + noun());
  }

  private static List<double[]> ellipse(ConfidenceRegion region, Stage stage) {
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
              return stage.row(region.centre().exp(Vectors.combine(semiAxes, shares)));
            });
  }

  private Panel gallery(Glyphs glyphs) {
    Manifold manifold = subject.cloud.manifold();
    List<Centre> centres = first(2 * Glyphs.ACROSS);
    List<Panel.Glyph> drawn = new ArrayList<>();
    for (Centre centre : centres) {
      int[] usable = IntStream.of(centre.members()).filter(subject.cloud::isUsable).toArray();
      List<double[]> members =
          IntStream.of(Subject.sample(usable, MOST_GHOSTS)).mapToObj(subject.cloud::point).toList();
      drawn.add(
          glyphs.glyph(label(centre), manifold.place(centre.row()).point(), members, centre.row()));
    }
    return glyphs.gallery(
        "The " + noun() + cut(centres), "up to " + MOST_GHOSTS + " of its rows", drawn);
  }

  private List<Centre> first(int most) {
    return found.centres().stream().limit(most).toList();
  }

  private String cut(List<Centre> drawn) {
    return drawn.size() < found.centres().size() ? " (first " + drawn.size() + " groups)" : "";
  }

  private String label(Centre centre) {
    return found.group() == null
        ? name()
        : name()
            + " of "
            + Phrases.shortened(Objects.requireNonNullElse(centre.label(), "(missing)"));
  }

  private String name() {
    return found.median() ? "Median" : "Mean";
  }

  private String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
