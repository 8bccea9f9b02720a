package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Panel;
import io.geodesica.report.page.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A mesh of the surface where a function is 0 inside a box: a vertex in each cell of a grid that
 * the surface passes through, and a quad around each edge that it crosses.
 */
final class SurfaceNet {
  private static final int BISECTIONS = 10;

  private final ToDoubleFunction<double[]> function;
  private final List<Span> box;
  private final int cells;

  /** From one node to the next along each axis. A cell has the number of its first node. */
  private final int[] strides;

  private final Map<Integer, Integer> vertexOfCell = new HashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<int[]> quads = new ArrayList<>();
  private boolean reachesWall;

  /** The mean of a cell's crossings; at the box's wall, of those in it, for a clean edge. */
  private static final class Vertex {
    final double[] sum = new double[3];
    int count;
    boolean atWall;

    void add(double[] crossing, boolean inWall) {
      if (inWall && !atWall) {
        Arrays.fill(sum, 0);
        count = 0;
        atWall = true;
      }
      if (inWall == atWall) {
        Vectors.addTo(sum, 1, crossing);
        count++;
      }
    }
  }

  SurfaceNet(ToDoubleFunction<double[]> function, List<Span> box, int cells) {
    this.function = function;
    this.box = box;
    this.cells = cells;
    strides = new int[] {1, cells + 1, (cells + 1) * (cells + 1)};
    double[] values = new double[strides[2] * (cells + 1)];
    Arrays.setAll(values, node -> function.applyAsDouble(position(node)));
    for (int node = 0; node < values.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        if (index(node, axis) < cells) {
          double here = values[node];
          double there = values[node + strides[axis]];
          if ((here < 0 && there >= 0) || (there < 0 && here >= 0)) {
            cross(node, axis, here, there);
          }
        }
      }
    }
  }

  /** Whether there is a surface, and the box holds all of it that was met. */
  boolean isClosed() {
    return !quads.isEmpty() && !reachesWall;
  }

  Panel.Mesh mesh() {
    return new Panel.Mesh(
        vertices.stream().map(v -> Vectors.times(1.0 / v.count, v.sum)).toArray(double[][]::new),
        quads);
  }

  private void cross(int node, int axis, double here, double there) {
    double[] point = position(node);
    double step = box.get(axis).length() / cells / 2;
    point[axis] += step;
    double value = 0;
    for (int i = 0; i < BISECTIONS; i++) {
      value = function.applyAsDouble(point);
      step /= 2;
      point[axis] += (value < 0) == (here < 0) ? step : -step;
    }
    // A function also changes its sign at a pole.
    if (!(Math.abs(value) <= Math.max(Math.abs(here), Math.abs(there)))) {
      return;
    }
    int a = (axis + (here < 0 ? 1 : 2)) % 3;
    int b = 3 - axis - a;
    boolean inWall = index(node, a) % cells == 0 || index(node, b) % cells == 0;
    int[] quad = new int[4];
    for (int corner = 0; corner < 4; corner++) {
      int backA = corner == 1 || corner == 2 ? 1 : 0;
      int backB = corner / 2;
      if (isCell(index(node, a) - backA) && isCell(index(node, b) - backB)) {
        quad[corner] = vertex(node - backA * strides[a] - backB * strides[b]);
        vertices.get(quad[corner]).add(point, inWall);
      }
    }
    reachesWall |= inWall;
    if (!inWall) {
      quads.add(quad);
    }
  }

  private int vertex(int cell) {
    int vertex = vertexOfCell.computeIfAbsent(cell, unused -> vertices.size());
    if (vertex == vertices.size()) {
      vertices.add(new Vertex());
    }
    return vertex;
  }

  private boolean isCell(int index) {
    return index >= 0 && index < cells;
  }

  private int index(int node, int axis) {
    return node / strides[axis] % (cells + 1);
  }

  private double[] position(int node) {
    double[] point = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = box.get(axis).at((double) index(node, axis) / cells);
    }
    return point;
  }
}
