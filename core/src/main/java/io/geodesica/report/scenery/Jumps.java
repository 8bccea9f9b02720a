package io.geodesica.report.scenery;

import io.geodesica.numerics.Vectors;
import io.geodesica.report.page.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Breaks lines where they cross the end of a period. */
final class Jumps {
  /** A step so many times as long as those beside it is a jump. */
  private static final double JUMP = 5;

  private Jumps() {}

  /** The points of one or more lines, with a gap at each jump. */
  static List<double[]> broken(List<double[]> points) {
    List<double[]> broken = new ArrayList<>();
    int start = 0;
    for (int end = 0; end < points.size(); end++) {
      if (!Vectors.isFinite(points.get(end)) || end == points.size() - 1) {
        addBroken(points.subList(start, end + 1), broken);
        start = end + 1;
      }
    }
    return broken;
  }

  private static void addBroken(List<double[]> line, List<double[]> broken) {
    double[] steps = IntStream.range(0, line.size()).mapToDouble(i -> step(line, i)).toArray();
    for (int i = 0; i < line.size(); i++) {
      if (steps[i] > JUMP * usualStep(steps, i)) {
        broken.add(Layer.gap());
      }
      broken.add(line.get(i));
    }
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
