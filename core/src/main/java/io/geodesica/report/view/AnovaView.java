package io.geodesica.report.view;

import io.geodesica.analysis.Findings;
import io.geodesica.analysis.anova.Grouping;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.scenery.Glyphs;
import io.geodesica.statistics.LinearizedPga;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of Permutation ANOVA. */
public record AnovaView(Subject subject, Findings.Comparison found) {
  private static final int MOST_MARKS = 30;
  private static final int MOST_AXIS_ROWS = 300;

  public Page page() {
    List<Panel> panels = new ArrayList<>(List.of(subject.firstTable("Analysis of variance")));
    subject.stage().map(this::picture).or(this::tangentPlane).ifPresent(panels::add);
    panels.add(shares());
    if (found.grouping().isPresent()) {
      subject.glyphs().map(this::gallery).ifPresent(panels::add);
      panels.add(subject.table(1, "Pairs of groups"));
      panels.add(subject.table(2, "Spreads"));
    }
    String note =
        "%s and %s. Each term is tested after those above it."
            .formatted(
                Phrases.count(subject.rows.length, "row"),
                Phrases.count(found.permutations(), "permutation"));
    return subject.page("Permutation ANOVA", List.of(note), byGroup(), panels);
  }

  private @Nullable Colouring byGroup() {
    if (found.grouping().isEmpty()) {
      return null;
    }
    Grouping grouping = found.grouping().get();
    @Nullable String[] labels = new String[subject.rows[subject.rows.length - 1] + 1];
    for (Grouping.Member member : grouping.members()) {
      IntStream.of(member.group().rows())
          .forEach(i -> labels[subject.rows[i]] = member.group().name());
    }
    return Colouring.byCategory(grouping.term().name(), Arrays.asList(labels), subject.shown);
  }

  private Panel picture(Stage stage) {
    stage.rows();
    if (!marked().isEmpty()) {
      stage.marks(
          Layer.Style.CENTRE,
          "Group mean",
          marked().stream().map(member -> stage.row(mean(member))).toList(),
          names());
    }
    return stage.panel("The data");
  }

  /** The Logs on their two leading axes, for a space that cannot be drawn. */
  private Optional<Panel> tangentPlane() {
    double[][] axes =
        LinearizedPga.axes(found.logs().thinned(MOST_AXIS_ROWS), subject.work).vectors();
    if (axes.length < 2) {
      return Optional.empty();
    }
    double[][] plane = Arrays.copyOf(axes, 2);
    double[][] logs = found.logs().vectors();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.rows(
            subject.eachShown(row -> Vectors.dots(plane, logs[found.index().applyAsInt(row)]))));
    List<double[]> means = new ArrayList<>();
    for (Grouping.Member member : marked()) {
      int[] rows = member.group().rows();
      double[] sum = new double[2];
      IntStream.of(rows)
          .forEach(i -> Vectors.addTo(sum, 1.0 / rows.length, Vectors.dots(plane, logs[i])));
      means.add(sum);
    }
    if (!means.isEmpty()) {
      layers.add(Layer.points(Layer.Style.CENTRE, "Group mean", means, names()));
    }
    return Optional.of(
        new Panel(
            "The data in the tangent space",
            "On the two axes of greatest variance. The tests use all axes.",
            Panel.Plot.of("Axis 1", "Axis 2", layers.toArray(Layer[]::new)).withEqualScales()));
  }

  private Panel shares() {
    double[] shares =
        found.effects().stream().mapToDouble(effect -> 100 * effect.share()).toArray();
    return new Panel(
        "Explained variance",
        "Each term's R squared.",
        new Panel.Bars(
            List.of("Term", "Share (%)"),
            found.effects().stream().map(effect -> Phrases.shortened(effect.term())).toList(),
            List.of(new Panel.Series("Share (%)", shares))));
  }

  private Panel gallery(Glyphs glyphs) {
    double[] pooled = found.logs().base().point();
    double[] reference = subject.cloud.manifold().row(pooled, subject.cloud.reference());
    return glyphs.gallery(
        "The groups' means",
        "the mean of all rows",
        marked().stream()
            .map(member -> glyphs.glyph(name(member), mean(member), List.of(pooled), reference))
            .toList());
  }

  private List<Grouping.Member> marked() {
    return found.grouping().stream()
        .flatMap(grouping -> grouping.members().stream())
        .filter(member -> member.centre().isPresent())
        .limit(MOST_MARKS)
        .toList();
  }

  private List<String> names() {
    return marked().stream().map(AnovaView::name).toList();
  }

  private static String name(Grouping.Member member) {
    return Phrases.shortened(member.group().name());
  }

  private static double[] mean(Grouping.Member member) {
    return member.centre().orElseThrow().logs().base().point();
  }
}
