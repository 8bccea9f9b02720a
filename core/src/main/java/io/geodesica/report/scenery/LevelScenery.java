package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A surface by its equation: all of it if it is closed, and else the part around the data. */
record LevelScenery(Space space, ToDoubleFunction<double[]> function) implements PlotScenery {
  private static final int ROUGH_CELLS = 14;
  private static final int CELLS = 32;
  private static final int SLICES = 9;

  @Override
  public Backdrop backdrop(List<double[]> rows) {
    List<Span> box = box(rows, 0.15);
    double size = longest(box);
    if (size == 0) {
      return Backdrop.NONE;
    }
    for (int growth = 2; growth <= 8; growth *= 2) {
      double side = growth * size;
      List<Span> cube = box.stream().map(span -> Span.around(span.middle(), side)).toList();
      SurfaceNet rough = new SurfaceNet(function, cube, ROUGH_CELLS * (growth == 2 ? 1 : 2));
      if (rough.isClosed()) {
        List<double[]> all = new ArrayList<>(rows);
        all.addAll(List.of(rough.mesh().vertices()));
        return inside(box(all, 0.08));
      }
    }
    return inside(box);
  }

  private Backdrop inside(List<Span> box) {
    Panel.Mesh mesh = new SurfaceNet(function, box, CELLS).mesh();
    if (mesh.quads().isEmpty()) {
      return Backdrop.NONE;
    }
    double step = longest(box) / SLICES;
    List<List<double[]>> lines = new ArrayList<>();
    for (int[] quad : mesh.quads()) {
      List<double[]> corners = IntStream.of(quad).mapToObj(i -> mesh.vertices()[i]).toList();
      for (int axis = 0; axis < 3; axis++) {
        double level = step * Math.floor(Span.of(corners, axis).to() / step);
        List<double[]> cut = cut(corners, axis, level);
        if (cut.size() == 2) {
          lines.add(cut);
        }
      }
    }
    return new Backdrop(mesh, List.of(Layer.lines(Layer.Style.GUIDE, "", lines)), true);
  }

  /** Where a polygon's sides cross the plane on which a coordinate has this value. */
  private static List<double[]> cut(List<double[]> corners, int axis, double level) {
    List<double[]> crossings = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double[] a = corners.get(i);
      double[] b = corners.get((i + 1) % corners.size());
      if ((a[axis] < level) != (b[axis] < level)) {
        crossings.add(
            Vectors.plus(a, (level - a[axis]) / (b[axis] - a[axis]), Vectors.minus(b, a)));
      }
    }
    return crossings;
  }

  /** The points' bounds, with a margin that is a part of the longest side. */
  private static List<Span> box(List<double[]> points, double margin) {
    List<Span> bounds = IntStream.range(0, 3).mapToObj(axis -> Span.of(points, axis)).toList();
    double size = longest(bounds);
    double side = size > 0 || points.isEmpty() ? size : 1 + Vectors.norm(points.get(0));
    return bounds.stream().map(span -> span.padded(margin * side)).toList();
  }

  private static double longest(List<Span> box) {
    return box.stream().mapToDouble(Span::length).max().orElseThrow();
  }
}
