package io.geodesica.report.view;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Scenery;
import io.geodesica.report.scenery.Scenery.Backdrop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The picture of a space, which takes marks from the bottom up and then fits itself around them.
 */
final class Stage {
  private static final int CURVE_STEPS = 96;
  private static final int TIE_STEPS = 8;

  /** Beyond this many, the lines from rows to a geodesic are a blot. */
  private static final int MOST_TIES = 120;

  /** A step so many times as long as those beside it is a jump across the end of a period. */
  private static final double JUMP = 5;

  private final Scenery scenery;
  private final Subject subject;
  private final List<Layer> layers = new ArrayList<>();
  private final List<double[]> rowsInView = new ArrayList<>();

  Stage(Scenery scenery, Subject subject) {
    this.scenery = scenery;
    this.subject = subject;
  }

  /** The rows that the page shows. */
  Stage rows() {
    return marks(
        Style.ROWS, "", subject.eachShown(row -> row(subject.cloud.point(row))), List.of());
  }

  /** Marks at points that are given as rows. */
  Stage marks(Style style, String legend, List<double[]> rows, List<String> titles) {
    rowsInView.addAll(rows);
    List<double[]> positions = rows.stream().map(scenery::position).toList();
    Layer layer = Layer.points(style, legend, positions, titles);
    // Most sceneries give back the very rows.
    layers.add(positions.equals(rows) ? layer : layer.withValues(rows));
    return this;
  }

  Stage centre(String name, double[] point) {
    return marks(Style.CENTRE, name, List.of(row(point)), List.of(name));
  }

  /** The geodesic Exp(t v) for t in a span. */
  Stage geodesic(Style style, String legend, TangentSpace base, double[] velocity, Span times) {
    return lines(style, legend, 1, unused -> path(base, velocity, times, CURVE_STEPS));
  }

  /** The shortest ways to some of the rows shown, each from the point that belongs to it. */
  Stage ties(String legend, IntFunction<TangentSpace> foot) {
    int[] rows = Subject.sample(subject.shown, MOST_TIES);
    return lines(
        Style.PROJECTION,
        rows.length < subject.shown.length ? legend + " (of " + rows.length + " rows)" : legend,
        rows.length,
        i -> {
          TangentSpace from = foot.apply(rows[i]);
          return path(from, from.log(subject.cloud.point(rows[i])), new Span(0, 1), TIE_STEPS);
        });
  }

  /** Lines through rows. One for which the geometry fails is left out. */
  Stage lines(Style style, String legend, int count, IntFunction<List<double[]>> line) {
    List<List<double[]>> lines = new ArrayList<>(Collections.nCopies(count, List.of()));
    subject.work.forEach(
        count,
        i -> {
          try {
            lines.set(i, line.apply(i));
          } catch (GeometryException e) {
            lines.set(i, List.of());
          }
        });
    lines.forEach(rows -> rows.stream().filter(Vectors::isFinite).forEach(rowsInView::add));
    layers.add(Layer.lines(style, legend, lines.stream().map(this::positions).toList()));
    return this;
  }

  /** The rows along a geodesic, with gaps where it does not exist. */
  List<double[]> path(TangentSpace base, double[] velocity, Span times, int steps) {
    return times.sample(
        steps,
        t -> {
          subject.work.checkCancelled();
          try {
            return row(base.exp(Vectors.times(t, velocity)));
          } catch (GeometryException e) {
            return Layer.gap();
          }
        });
  }

  double[] row(double[] point) {
    return subject.cloud.manifold().row(point, subject.cloud.reference());
  }

  Panel panel(String title) {
    return panel(title, scenery, scenery.backdrop(rowsInView), subject.cloud.columns(), layers);
  }

  static Panel panel(
      String title,
      Scenery scenery,
      Backdrop backdrop,
      List<String> coordinates,
      List<Layer> marks) {
    List<Layer> all = new ArrayList<>(backdrop.guides());
    all.addAll(marks);
    return new Panel(
        title,
        scenery.axes().size() == 3
            ? "Drag to turn, Ctrl and wheel to zoom, double-click to reset."
            : "In the coordinates' plane, where geodesics need not look straight.",
        new Panel.Plot(
            scenery.axes(), coordinates, backdrop.equalScales(), backdrop.surface(), all));
  }

  private List<double[]> positions(List<double[]> rows) {
    List<double[]> points =
        rows.stream()
            .map(row -> Vectors.isFinite(row) ? scenery.position(row) : Layer.gap())
            .toList();
    double[] steps = IntStream.range(0, points.size()).mapToDouble(i -> step(points, i)).toArray();
    List<double[]> line = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (steps[i] > JUMP * usualStep(steps, i)) {
        line.add(Layer.gap());
      }
      line.add(points.get(i));
    }
    return line;
  }

  /** The lower median of the steps around one, since two periods may end side by side. */
  private static double usualStep(double[] steps, int index) {
    double[] around =
        IntStream.of(index - 2, index - 1, index + 1, index + 2)
            .filter(i -> i >= 0 && i < steps.length && steps[i] > 0)
            .mapToDouble(i -> steps[i])
            .sorted()
            .toArray();
    return around.length == 0 ? steps[index] : around[(around.length - 1) / 2];
  }

  /** The length of the step that ends at this point, or 0 if there is none. */
  private static double step(List<double[]> points, int end) {
    return end > 0 && Vectors.isFinite(points.get(end - 1)) && Vectors.isFinite(points.get(end))
        ? Vectors.distance(points.get(end - 1), points.get(end))
        : 0;
  }
}
