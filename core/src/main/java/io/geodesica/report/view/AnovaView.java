package io.geodesica.report.view;

import io.geodesica.analysis.Findings;
import io.geodesica.analysis.anova.Grouping;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.scenery.Portraits.Sitter;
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
    List<Panel> panels =
        new ArrayList<>(
            subject.stage().map(this::pictures).orElseGet(() -> tangentPlane().stream().toList()));
    panels.add(shares());
    if (marked().isEmpty()) {
      double[] pooled = found.logs().base().point();
      subject.crowd(pooled, List.of(new Sitter("Mean", pooled))).ifPresent(panels::add);
    }
    panels.addAll(subject.portraits("The groups' means", means(), this::members));
    panels.add(0, subject.firstTable("Analysis of variance"));
    if (found.grouping().isPresent()) {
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

  private List<Panel> pictures(Stage stage) {
    return stage.rows().centres("Group mean", means()).panels("The data");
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
    for (Grouping.Member member : marked()) {
      int[] rows = member.group().rows();
      double[] sum = new double[2];
      IntStream.of(rows)
          .forEach(i -> Vectors.addTo(sum, 1.0 / rows.length, Vectors.dots(plane, logs[i])));
      Sitter mean = mean(member);
      layers.add(Layer.centre("Group mean", mean.label(), sum, mean.group()));
    }
    return Optional.of(
        new Panel(
            "The data in the tangent space",
            "On the two axes of greatest variance. The tests use all axes.",
            Panel.Plot.of("Axis 1", "Axis 2", layers.toArray(Layer[]::new)).ofScores()));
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

  private List<Grouping.Member> marked() {
    return found.grouping().stream()
        .flatMap(grouping -> grouping.members().stream())
        .filter(member -> member.centre().isPresent())
        .limit(MOST_MARKS)
        .toList();
  }

  private List<Sitter> means() {
    return marked().stream().map(this::mean).toList();
  }

  private Sitter mean(Grouping.Member member) {
    String name = Phrases.shortened(member.group().name());
    return new Sitter(
        name,
        member.centre().orElseThrow().logs().base().point(),
        new Layer.Group(found.grouping().orElseThrow().term().name(), name));
  }

  private int[] members(int group) {
    return IntStream.of(marked().get(group).group().rows()).map(i -> subject.rows[i]).toArray();
  }
}
