package io.geodesica.report.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks of one style in a plot.
 *
 * @param legend what the legend calls them; empty for nothing
 * @param texts each point's label, or the title of its tooltip
 * @param values what each point's tooltip reads, if not its position
 */
@SuppressWarnings("ArrayRecordComponent")
public record Layer(
    Style style,
    String legend,
    double[][] points,
    List<String> texts,
    double @Nullable [][] values) {
  /** Stands in a line for a point that does not exist. */
  public static double[] gap() {
    return new double[] {Double.NaN};
  }

  /** Each is a class of the style sheet. */
  public enum Style {
    /** A point for each row that the page shows, in their order. */
    ROWS,
    CENTRE,
    CONJUGATE,
    LABEL,
    GEODESIC,
    SECOND,
    LINEARIZED,
    PROJECTION,
    CURVE,
    GUIDE,
    AREA
  }

  public static Layer points(
      Style style, String legend, List<double[]> points, List<String> texts) {
    return new Layer(style, legend, points.toArray(double[][]::new), texts, null);
  }

  public static Layer rows(List<double[]> points) {
    return points(Style.ROWS, "", points, List.of());
  }

  public static Layer lines(Style style, String legend, List<List<double[]>> lines) {
    List<double[]> points = new ArrayList<>();
    for (List<double[]> line : lines) {
      points.addAll(line);
      points.add(gap());
    }
    return points(style, legend, points, List.of());
  }

  public Layer withValues(List<double[]> readouts) {
    return new Layer(style, legend, points, texts, readouts.toArray(double[][]::new));
  }
}
