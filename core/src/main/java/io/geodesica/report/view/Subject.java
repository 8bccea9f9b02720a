package io.geodesica.report.view;

import io.geodesica.analysis.Findings.Cloud;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.Table;
import io.geodesica.manifold.Appearance;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Work;
import io.geodesica.report.page.Colouring;
import io.geodesica.report.page.Page;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Phrases;
import io.geodesica.report.scenery.Portraits;
import io.geodesica.report.scenery.Portraits.Sitter;
import io.geodesica.report.scenery.Scenery;
import io.geodesica.report.scenery.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every view of an outcome starts from: its rows, the sample that is shown, and the space. */
public final class Subject {
  /** More than this would blot a plot, and make it slow to turn. */
  static final int MOST_ROWS = 3000;

  static final int MOST_PORTRAITS = 10;
  private static final int MOST_GHOSTS = 20;

  final Cloud cloud;
  final Work work;

  /** The usable rows. */
  final int[] rows;

  /** Ascending: all of them, or else an even sample and the outliers. */
  final int[] shown;

  /** The places among those of the rows that the sample did not hold. */
  private final int[] outliers;

  private final Table input;
  private final Outcome outcome;
  private final Appearance appearance;

  public Subject(ManifoldDefinition definition, Table input, Outcome outcome, Work work) {
    this.input = input;
    this.outcome = outcome;
    this.cloud = outcome.findings().orElseThrow().cloud();
    this.work = work;
    appearance = Appearance.of(definition);
    rows = cloud.rows();
    int[] far =
        rows.length <= MOST_ROWS ? new int[0] : Outliers.of(outcome.findings().orElseThrow(), rows);
    int[] even = sample(rows, MOST_ROWS - far.length);
    shown = IntStream.concat(IntStream.of(even), IntStream.of(far)).sorted().distinct().toArray();
    outliers =
        IntStream.range(0, shown.length)
            .filter(i -> Arrays.binarySearch(even, shown[i]) < 0)
            .toArray();
  }

  /** One from each of so many equal runs, at a place that follows no period of the table. */
  static int[] sample(int[] rows, int most) {
    if (rows.length <= most) {
      return rows;
    }
    Random random = new Random(1);
    int[] sample = new int[most];
    for (int i = 0; i < most; i++) {
      int start = (int) ((long) i * rows.length / most);
      int end = (int) ((i + 1L) * rows.length / most);
      sample[i] = rows[start + random.nextInt(end - start)];
    }
    return sample;
  }

  List<double[]> eachShown(IntFunction<double[]> function) {
    return IntStream.of(shown).mapToObj(function).toList();
  }

  /** An empty picture of the space, if it can be drawn. */
  Optional<Stage> stage() {
    return rows.length == 0
        ? Optional.empty()
        : Scenery.of(appearance, space()).map(scenery -> new Stage(scenery, this));
  }

  /** The way to draw single points, if they are pictures themselves. */
  Optional<Portraits> portraits() {
    return Portraits.of(appearance, space());
  }

  /** The rows in one picture with their centres, if they are shapes. */
  Optional<Panel> crowd(double[] middle, List<Sitter> centres) {
    return portraits().flatMap(each -> each.crowd(eachShown(cloud::point), middle, centres));
  }

  /**
   * The portraits of groups' centres.
   *
   * @param members the rows of the centre with this index, usable or not
   */
  List<Panel> portraits(String title, List<Sitter> all, IntFunction<int[]> members) {
    List<Sitter> centres = all.stream().limit(MOST_PORTRAITS).toList();
    if (centres.isEmpty()) {
      return List.of();
    }
    IntFunction<List<double[]>> some =
        i ->
            IntStream.of(sample(members.apply(i), MOST_GHOSTS))
                .filter(cloud::isUsable)
                .mapToObj(cloud::point)
                .toList();
    String cut = centres.size() < all.size() ? " (first " + centres.size() + ")" : "";
    return Stream.concat(
            crowd(centres.get(0).point(), centres).stream(),
            portraits().flatMap(each -> each.centres(title + cut, centres, some)).stream())
        .toList();
  }

  /** The name of a length on the manifold, with its unit if that is known. */
  String length(String name) {
    return rows.length > 0 && space().isInRadians(appearance, cloud.point(rows[0]))
        ? name + " (rad)"
        : name;
  }

  private Space space() {
    return new Space(cloud.manifold(), cloud.columns(), cloud.reference());
  }

  /** The start of the outcome's first table. */
  Panel firstTable(String title) {
    return table(0, title);
  }

  Panel table(int index, String title) {
    return Excerpt.of(
        title, outcome.tables().get(index), input, Excerpt.coordinates(cloud.columns()));
  }

  Colouring categories(String column) {
    return Colouring.byCategory(column, input.labels(column), shown);
  }

  Colouring quantity(String name, IntToDoubleFunction value) {
    return new Colouring(name, IntStream.of(shown).mapToDouble(value).toArray(), null);
  }

  Page page(String title, List<String> notes, @Nullable Colouring colouring, List<Panel> panels) {
    List<String> all = new ArrayList<>(notes);
    if (shown.length < rows.length) {
      all.add(
          "The plots show %s: a sample spread evenly through the table, and the most extreme rows. Numbers and counts come from all %s."
              .formatted(Phrases.count(shown.length, "row"), Phrases.count(rows.length, "row")));
    }
    List<String> names =
        IntStream.of(shown).mapToObj(this::name).map(Phrases::capitalised).toList();
    return new Page(
        title,
        all,
        outcome.warnings(),
        names,
        IntStream.of(shown).mapToObj(input::rowId).toList(),
        shown,
        outliers,
        colouring,
        panels);
  }

  String name(int row) {
    return Phrases.shortened(input.rowName(row));
  }
}
