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
import io.geodesica.report.scenery.Glyphs;
import io.geodesica.report.scenery.Scenery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What every view of an outcome starts from: its rows, the sample that is shown, and the space. */
public final class Subject {
  /** More than this would blot a plot, and make it slow to turn. */
  static final int MOST_ROWS = 3000;

  final Cloud cloud;
  final Work work;

  /** The usable rows. */
  final int[] rows;

  final int[] shown;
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
    shown = sample(rows, MOST_ROWS);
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
        : Scenery.of(appearance, cloud.columns(), cloud.reference())
            .map(scenery -> new Stage(scenery, this));
  }

  /** The way to draw single points, if they are pictures themselves. */
  Optional<Glyphs> glyphs() {
    return Glyphs.of(appearance, cloud.manifold());
  }

  /** The start of the outcome's first table. */
  Panel firstTable(String title) {
    return table(0, title);
  }

  Panel table(int index, String title) {
    return Excerpt.of(title, outcome.tables().get(index), input, this::isCoordinate);
  }

  /** Whether a column is one of a point's, or of a vector's such as "Direction (x)". */
  private boolean isCoordinate(String column) {
    return cloud.columns().contains(column)
        || column.matches("(?s)(Direction|Velocity|Major axis|Minor axis|Fisher mean) \\(.*");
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
          "The plots show a sample of %s, spread evenly through the table. The figures come from all %s."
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
        new int[0],
        colouring,
        panels);
  }

  String name(int row) {
    return Phrases.shortened(input.rowName(row));
  }
}
