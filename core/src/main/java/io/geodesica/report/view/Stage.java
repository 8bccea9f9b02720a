package io.geodesica.report.view;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Layer.Style;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import io.geodesica.report.scenery.Portraits.Sitter;
import io.geodesica.report.scenery.Scene;
import io.geodesica.report.scenery.Scenery;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The pictures of a space, which take marks from the bottom up. */
final class Stage {
  private static final int CURVE_STEPS = 96;
  private static final int TIE_STEPS = 8;

  /** Beyond this many, the lines from rows to a geodesic are a blot. */
  private static final int MOST_TIES = 120;

  private final Scenery scenery;
  private final Subject subject;
  private final List<Layer> layers = new ArrayList<>();

  Stage(Scenery scenery, Subject subject) {
    this.scenery = scenery;
    this.subject = subject;
  }

  /** Marks at points of the manifold. */
  Stage add(Layer marks) {
    layers.add(marks);
    return this;
  }

  /** The rows that the page shows. */
  Stage rows() {
    return add(Layer.rows(subject.eachShown(subject.cloud::point)));
  }

  Stage centre(String name, double[] point) {
    return centres(name, List.of(new Sitter(name, point)));
  }

  Stage centres(String legend, List<Sitter> centres) {
    centres.forEach(
        centre -> add(Layer.centre(legend, centre.label(), centre.point(), centre.group())));
    return this;
  }

  /** The geodesic Exp(t v) for t in a span. */
  Stage geodesic(Style style, String legend, TangentSpace base, double[] velocity, Span times) {
    return add(lines(style, legend, 1, unused -> path(base, velocity, times, CURVE_STEPS)));
  }

  /** The shortest ways to some of the rows shown, each from the point that belongs to it. */
  Stage ties(String legend, IntFunction<TangentSpace> foot) {
    if (!scenery.showsTies()) {
      return this;
    }
    int[] rows = Subject.sample(subject.shown, MOST_TIES);
    return add(
        lines(
            Style.PROJECTION,
            rows.length < subject.shown.length ? legend + " (of " + rows.length + " rows)" : legend,
            rows.length,
            i -> {
              TangentSpace from = foot.apply(rows[i]);
              return path(from, from.log(subject.cloud.point(rows[i])), new Span(0, 1), TIE_STEPS);
            }));
  }

  /** Lines through points. One for which the geometry fails is left out. */
  Layer lines(Style style, String legend, int count, IntFunction<List<double[]>> line) {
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
    return Layer.lines(style, legend, lines);
  }

  /** The points along a geodesic, with gaps where it does not exist. */
  List<double[]> path(TangentSpace base, double[] velocity, Span times, int steps) {
    return times.sample(
        steps,
        t -> {
          subject.work.checkCancelled();
          try {
            return base.exp(Vectors.times(t, velocity));
          } catch (GeometryException e) {
            return Layer.gap();
          }
        });
  }

  List<Panel> panels(String title) {
    return scenery.panels(
        new Scene(title, layers, () -> IntStream.of(subject.rows).mapToObj(subject.cloud::point)));
  }
}
