package io.geodesica.manifold.geometry;

import java.util.List;
import java.util.Optional;

/** How a table's columns hold the points and tangents of a geometry. Safe for many threads. */
public interface Format {
  /**
   * The format of one of the {@link Geometry#factors}.
   *
   * @param columns the places of its columns in a row of the whole
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Part(Format format, int[] columns) {}

  /** The names of a point's columns. */
  List<String> coordinates();

  /** The names of a tangent's columns, given those of a point's. */
  default List<String> vectorCoordinates(List<String> pointCoordinates) {
    return pointCoordinates;
  }

  /** Empty if the user named the coordinates. */
  default Optional<Conventions> conventions() {
    return Optional.empty();
  }

  /** The variant of this format that the number and the names of these columns call for, if any. */
  default Optional<Format> withColumns(List<String> columns) {
    return columns.size() == coordinates().size() ? Optional.of(this) : Optional.empty();
  }

  /**
   * The point nearest to a row of finite numbers.
   *
   * @throws GeometryException with the reason, if there is none
   */
  Placement place(double[] row);

  /** The length against which a {@link Placement#move} near this point is small or large. */
  default double size(double[] point) {
    return 1;
  }

  /**
   * A row that stands for the conventions of these rows, of which there is at least one: the middle
   * of the range in which their angles lie, say.
   */
  default double[] reference(double[][] rows) {
    return rows[0];
  }

  /** The point as a row. Where many rows mean this point, it is the one nearest the reference. */
  double[] row(double[] point, double[] reference);

  /** The change of a point that a row of {@link #vectorCoordinates} stands for. */
  default double[] tangent(double[] point, double[] row) {
    return row;
  }

  /** The inverse of {@link #tangent}. */
  default double[] tangentRow(double[] point, double[] tangent) {
    return tangent;
  }

  /** The same beside the point as {@link #row} writes it, which may turn or scale it. */
  default double[] tangentRow(double[] point, double[] tangent, double[] reference) {
    return tangentRow(point, tangent);
  }

  /** Those of these rows, each of which is a point, that look like slips beside the others. */
  default List<Suspicion> suspicions(double[][] rows) {
    return List.of();
  }

  /** For each column, the change that is known to lead back to the same point, or 0. */
  default double[] periods() {
    return new double[coordinates().size()];
  }

  /** Doubts about the definition of this format, or of its factors, whatever the rows hold. */
  default List<String> warnings() {
    return factorFormats().stream()
        .flatMap(part -> part.format().warnings().stream())
        .distinct()
        .toList();
  }

  /** One for each of the {@link Geometry#factors}. */
  default List<Part> factorFormats() {
    return List.of();
  }
}
