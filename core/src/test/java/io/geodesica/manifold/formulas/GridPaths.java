package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Short paths from one point, found without geodesics: Dijkstra on a grid from -6 to 6, and then a
 * polygon that is pulled tight. Each is a real path, so no distance is longer.
 */
final class GridPaths {
  private static final double HALF_WIDTH = 6;
  private static final int SEGMENTS = 48;

  private record Entry(double distance, int node) {}

  private final ToDoubleBiFunction<double[], double[]> speed;
  private final double[] origin;
  private final int side;
  private final int[] parents;

  /** Paths on a grid with so many points along each axis. */
  GridPaths(ToDoubleBiFunction<double[], double[]> speed, double[] origin, int side) {
    this.speed = speed;
    this.origin = origin;
    this.side = side;
    parents = new int[(int) Math.pow(side, origin.length)];
    double[] distances = new double[parents.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[node(origin)] = 0;
    PriorityQueue<Entry> front = new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));
    front.add(new Entry(0, node(origin)));
    List<double[]> moves = moves();
    while (!front.isEmpty()) {
      Entry entry = front.remove();
      double[] point = point(entry.node);
      for (double[] move : entry.distance > distances[entry.node] ? List.<double[]>of() : moves) {
        int next = node(Vectors.plus(point, 1, move));
        if (next >= 0 && distances[next] > entry.distance) {
          double distance = entry.distance + length(point, point(next), 1);
          if (distance < distances[next]) {
            distances[next] = distance;
            parents[next] = entry.node;
            front.add(new Entry(distance, next));
          }
        }
      }
    }
  }

  double lengthTo(double[] goal) {
    List<double[]> path = new ArrayList<>(List.of(goal));
    for (int node = node(goal); node != node(origin); node = parents[node]) {
      path.add(point(node));
    }
    path.add(origin);
    double[][] polygon = tightened(resampled(path));
    return IntStream.range(0, SEGMENTS)
        .mapToDouble(k -> length(polygon[k], polygon[k + 1], 8))
        .sum();
  }

  private List<double[]> moves() {
    int range = origin.length == 2 ? 3 : 1;
    int count = 2 * range + 1;
    List<double[]> moves = new ArrayList<>();
    for (int code = 0; code < Math.pow(count, origin.length); code++) {
      moves.add(scaled(code, count, range));
    }
    return moves;
  }

  private double[] point(int node) {
    return scaled(node, side, (side - 1) / 2.0);
  }

  /** A number's digits, less a middle one, as multiples of the grid's spacing. */
  private double[] scaled(int code, int base, double middle) {
    double[] point = new double[origin.length];
    for (int i = 0, rest = code; i < point.length; i++, rest /= base) {
      point[i] = (rest % base - middle) * 2 * HALF_WIDTH / (side - 1);
    }
    return point;
  }

  private int node(double[] point) {
    int node = 0;
    for (int i = point.length - 1; i >= 0; i--) {
      int index = (int) Math.round((point[i] / HALF_WIDTH + 1) * (side - 1) / 2);
      if (index < 0 || index >= side) {
        return -1;
      }
      node = node * side + index;
    }
    return node;
  }

  /** By Gauss' two-point rule on so many parts. */
  private double length(double[] from, double[] to, int parts) {
    double[] step = Vectors.minus(to, from);
    double sum = 0;
    for (int i = 0; i < parts; i++) {
      for (double side : new double[] {-0.5, 0.5}) {
        double time = (i + 0.5 + side / Math.sqrt(3)) / parts;
        sum += speed.applyAsDouble(Vectors.plus(from, time, step), step);
      }
    }
    return sum / (2 * parts);
  }

  private double[][] resampled(List<double[]> path) {
    double[] sums = new double[path.size()];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + length(path.get(i - 1), path.get(i), 2) + 1e-12;
    }
    double[][] polygon = new double[SEGMENTS + 1][];
    for (int k = 0, i = 1; k <= SEGMENTS; k++) {
      double wanted = sums[sums.length - 1] * k / SEGMENTS;
      while (i < sums.length - 1 && sums[i] < wanted) {
        i++;
      }
      double share = (wanted - sums[i - 1]) / (sums[i] - sums[i - 1]);
      polygon[k] =
          Vectors.plus(path.get(i - 1), share, Vectors.minus(path.get(i), path.get(i - 1)));
    }
    return polygon;
  }

  /** Levenberg's method on the sum of the squared lengths, with finite differences. */
  private double[][] tightened(double[][] start) {
    int size = origin.length;
    double[][] polygon = start;
    double damping = 0.1;
    for (int iteration = 0; iteration < 40; iteration++) {
      double[] gradient = new double[size * (SEGMENTS - 1)];
      double[][] hessian = new double[gradient.length][gradient.length];
      for (int k = 0; k < SEGMENTS; k++) {
        addDerivatives(
            Vectors.joined(polygon[k], polygon[k + 1]), size * (k - 1), gradient, hessian);
      }
      double before = energy(polygon);
      double[][] next = polygon;
      for (damping /= 16; !(energy(next) < before) && damping < 1e6; damping *= 4) {
        double[] step = Cholesky.of(hessian, damping).map(h -> h.solve(gradient)).orElse(null);
        next = polygon.clone();
        for (int k = 1; step != null && k < SEGMENTS; k++) {
          next[k] = Vectors.minus(polygon[k], Arrays.copyOfRange(step, size * (k - 1), size * k));
        }
      }
      if (!(energy(next) < (1 - 1e-6) * before)) {
        break;
      }
      polygon = next;
    }
    return polygon;
  }

  private void addDerivatives(double[] ends, int offset, double[] gradient, double[][] hessian) {
    double h = 1e-3;
    for (int i = Math.max(0, -offset); i < Math.min(ends.length, gradient.length - offset); i++) {
      double[] up = Vectors.plus(ends, h, Vectors.axis(ends.length, i));
      double[] down = Vectors.plus(ends, -h, Vectors.axis(ends.length, i));
      gradient[offset + i] += (energy(up) - energy(down)) / (2 * h);
      for (int j = Math.max(0, -offset); j <= i; j++) {
        double[] axis = Vectors.axis(ends.length, j);
        double ahead = energy(Vectors.plus(up, h, axis)) - energy(Vectors.plus(down, h, axis));
        double behind = energy(Vectors.plus(up, -h, axis)) - energy(Vectors.plus(down, -h, axis));
        hessian[offset + i][offset + j] += (ahead - behind) / (4 * h * h);
        hessian[offset + j][offset + i] = hessian[offset + i][offset + j];
      }
    }
  }

  private double energy(double[][] polygon) {
    return IntStream.range(0, SEGMENTS)
        .mapToDouble(k -> energy(Vectors.joined(polygon[k], polygon[k + 1])))
        .sum();
  }

  private double energy(double[] ends) {
    int size = origin.length;
    return Math.pow(
        length(Arrays.copyOf(ends, size), Arrays.copyOfRange(ends, size, 2 * size), 1), 2);
  }
}
