package io.geodesica.report.page;

import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Marks of one style in a plot.
 *
 * @param legend what the legend calls them; empty for nothing
 * @param texts each point's label, or the title of its tooltip
 * @param values what each point's tooltip reads, if not its position
 * @param group the rows to which the marks belong, whose colour they take
 * @param radius that of the balls around the points; on a sphere or a circle, in radians
 * @param axis the body's axis whose tips the points are, from 0
 */
@SuppressWarnings("ArrayRecordComponent")
public record Layer(
    Style style,
    String legend,
    double[][] points,
    List<String> texts,
    double @Nullable [][] values,
    @Nullable Group group,
    @Nullable Double radius,
    @Nullable Integer axis) {
  /** The rows that have a label in the column, or the like, that is called {@code by}. */
  public record Group(String by, String label) {}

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
    AREA,
    /** The edge of a confidence region. */
    REGION,
    /** All that lies within a confidence radius. */
    BALL,
    /** Fisher's cone of 95% confidence. */
    FISHER,
    /** A body's axes at a row's position, which are its nine values. */
    TRIAD,
    /** The same at a centre. */
    FRAME;

    /** Whether the pointer can ask about such a mark. */
    public boolean isPointed() {
      return this == ROWS || this == CENTRE || this == CONJUGATE;
    }
  }

  public static Layer points(
      Style style, String legend, List<double[]> points, List<String> texts) {
    return new Layer(style, legend, points.toArray(double[][]::new), texts, null, null, null, null);
  }

  public static Layer centre(String legend, String title, double[] point, @Nullable Group group) {
    return points(Style.CENTRE, legend, List.of(point), List.of(title)).of(group);
  }

  public static Layer ball(Style style, String legend, double[] centre, double radius) {
    return new Layer(style, legend, new double[][] {centre}, List.of(), null, null, radius, null);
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
    return new Layer(
        style, legend, points, texts, readouts.toArray(double[][]::new), group, radius, axis);
  }

  public Layer withPoints(List<double[]> others) {
    return new Layer(
        style, legend, others.toArray(double[][]::new), texts, values, group, radius, axis);
  }

  /** With the image of each point. Gaps stay. */
  public Layer mapped(UnaryOperator<double[]> map) {
    return withPoints(
        Stream.of(points)
            .map(point -> Vectors.isFinite(point) ? map.apply(point) : gap())
            .toList());
  }

  public Layer of(@Nullable Group rows) {
    return new Layer(style, legend, points, texts, values, rows, radius, axis);
  }

  public Layer ofAxis(int index) {
    return new Layer(style, legend, points, texts, values, group, radius, index);
  }

  /** With the radius of a ball in other units. */
  public Layer rescaled(double factor) {
    double scaled = factor * Objects.requireNonNull(radius);
    return new Layer(style, legend, points, texts, values, group, scaled, axis);
  }
}
