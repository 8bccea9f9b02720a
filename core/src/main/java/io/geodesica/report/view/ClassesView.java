package io.geodesica.report.view;

import io.geodesica.analysis.Findings.Classes;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Portraits.Sitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of k-means or of Nearest Centre. */
public record ClassesView(Subject subject, Classes found) {
  private static final int MOST_MARKS = 200;
  private static final int MOST_BARS = 12;

  public Page page() {
    List<Panel> panels = new ArrayList<>();
    subject.stage().ifPresent(stage -> panels.addAll(pictures(stage)));
    if (subject.rows.length > 0) {
      panels.addAll(subject.portraits("The centres", centres(), this::members));
      margins().ifPresent(panels::add);
      panels.add(sizes());
    }
    found.search().ifPresent(unused -> panels.add(subject.firstTable("Centres")));
    return subject.page(
        found.search().isPresent() ? "Manifold k-means" : "Nearest centre",
        List.of(summary()),
        byCentre(),
        panels);
  }

  private String summary() {
    String rows = Phrases.count(subject.rows.length, "row");
    return found
        .search()
        .map(
            search ->
                "%s in %s. Of %s, %s ended within 0.1%% of the least sum of squares."
                    .formatted(
                        rows,
                        Phrases.count(count(), "cluster"),
                        Phrases.count(search.starts(), "start"),
                        search.agreeing()))
        .orElseGet(
            () ->
                "%s, each with the nearest of %s."
                    .formatted(rows, Phrases.count(count(), "centre")));
  }

  private Colouring byCentre() {
    List<@Nullable String> labels = new ArrayList<>();
    for (int row : subject.shown) {
      labels.add(found.names().get(centre(row)));
    }
    return Colouring.byCategory(heading(), labels, IntStream.range(0, labels.size()).toArray());
  }

  private List<Panel> pictures(Stage stage) {
    return stage
        .rows()
        .centres("Centres" + cut(MOST_MARKS), centres())
        .panels("The data and the centres");
  }

  private List<Sitter> centres() {
    return first(MOST_MARKS)
        .mapToObj(
            j ->
                new Sitter(
                    name(j),
                    found.centres().get(j).point(),
                    new Layer.Group(heading(), Phrases.shortened(found.names().get(j)))))
        .toList();
  }

  /** A picture that every manifold has. */
  private Optional<Panel> margins() {
    List<double[]> points =
        subject.eachShown(
            row ->
                new double[] {
                  found.nearest().apply(row).distance(), found.nearest().apply(row).runnerUp()
                });
    if (!points.stream().allMatch(Vectors::isFinite)) {
      return Histogram.of(
          "Distance from the centre",
          subject.length("Distance"),
          subject.rows,
          row -> found.nearest().apply(row).distance());
    }
    Layer ties =
        Layer.lines(
            Layer.Style.GUIDE,
            "",
            List.of(Span.of(points, 0).sample(1, distance -> new double[] {distance, distance})));
    return Optional.of(
        new Panel(
            "How clear each choice is",
            "A row near the line is almost as close to a second centre.",
            Panel.Plot.of(
                subject.length("Distance to the nearest centre"),
                subject.length("Distance to the next"),
                ties,
                Layer.rows(points))));
  }

  private Panel sizes() {
    return new Panel(
        "Rows for each centre" + cut(MOST_BARS),
        "",
        new Panel.Bars(
            List.of(heading(), "Rows"),
            first(MOST_BARS).mapToObj(j -> Phrases.shortened(found.names().get(j))).toList(),
            List.of(
                new Panel.Series(
                    "Rows", first(MOST_BARS).mapToDouble(j -> members(j).length).toArray()))));
  }

  private int[] members(int centre) {
    return IntStream.of(subject.rows).filter(row -> centre(row) == centre).toArray();
  }

  private int centre(int row) {
    return found.nearest().apply(row).index();
  }

  private String heading() {
    return found.search().isPresent() ? "Cluster" : "Nearest";
  }

  private String name(int centre) {
    String name = Phrases.shortened(found.names().get(centre));
    return (found.search().isPresent() ? "Cluster " : name.matches("\\d+") ? "Centre " : "") + name;
  }

  private int count() {
    return found.names().size();
  }

  private IntStream first(int most) {
    return IntStream.range(0, Math.min(most, count()));
  }

  private String cut(int most) {
    return count() > most ? " (first " + most + ")" : "";
  }
}
