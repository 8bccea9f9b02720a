package io.geodesica.analysis;

import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.analysis.rows.PointColumns;
import io.geodesica.analysis.rows.Points;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Resultant;
import io.geodesica.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What directional statistics prints for directions, axes and angles, as columns of the table
 * {@code mean}. Each angle of a torus has figures of its own.
 */
record DirectionColumns(Kind kind, PointColumns columns) {
  enum Kind {
    DIRECTIONS,
    AXES,
    ANGLES
  }

  /** Empty for any other manifold. */
  static Optional<DirectionColumns> of(ManifoldDefinition definition, PointColumns columns) {
    if (definition.factorExpressions().size() != 1 || definition.factors().size() != 1) {
      return Optional.empty();
    }
    Kind kind =
        switch (definition.factors().get(0).kind()) {
          case SPHERE, GLOBE -> Kind.DIRECTIONS;
          case AXES, AXES_DEGREES -> Kind.AXES;
          case TORUS, TORUS_DEGREES -> Kind.ANGLES;
          default -> null;
        };
    return Optional.ofNullable(kind).map(found -> new DirectionColumns(found, columns));
  }

  void addTo(LayoutBuilder layout) {
    layout.numbers(columns.pointNames("Fisher mean"));
    for (String figure : figures()) {
      layout.numbers(parts() == 1 ? List.of(figure) : columns.pointNames(figure));
    }
  }

  /** The resultants of the rows with these Logs at their centre: one, or one for each angle. */
  List<Resultant> find(Logs logs) {
    Sample sample = logs.sample();
    return IntStream.range(0, parts())
        .mapToObj(
            part ->
                Arrays.stream(sample.points())
                    .map(point -> unit(point, part, logs.base().point()))
                    .toArray(double[][]::new))
        .map(units -> Resultant.of(units, sample.weights()))
        .toList();
  }

  /** Missing cells for no resultants. */
  void write(CellSink sink, List<Resultant> resultants, Points points) {
    List<double[]> means = resultants.stream().flatMap(each -> each.direction().stream()).toList();
    if (means.size() < parts()) {
      Cells.missing(sink, columns.names().size());
    } else if (kind == Kind.ANGLES) {
      Cells.numbers(
          sink,
          points.written(
              means.stream().mapToDouble(mean -> Math.atan2(mean[1], mean[0])).toArray()));
    } else {
      Cells.numbers(sink, points.written(means.get(0)));
    }
    if (resultants.isEmpty()) {
      Cells.missing(sink, parts() * figures().size());
    }
    resultants.forEach(each -> Cells.numbers(sink, each.length()));
    resultants.forEach(each -> Cells.numbers(sink, each.meanLength()));
    if (hasCone()) {
      resultants.forEach(each -> Cells.number(sink, each.concentration()));
      resultants.forEach(
          each -> Cells.number(sink, each.alpha95().stream().map(Math::toDegrees).findAny()));
    }
  }

  /** An axis counts by the end that is nearer to the centre. */
  private double[] unit(double[] point, int part, double[] centre) {
    return switch (kind) {
      case DIRECTIONS -> point;
      case AXES -> Vectors.dot(point, centre) < 0 ? Vectors.times(-1, point) : point;
      case ANGLES -> new double[] {Math.cos(point[part]), Math.sin(point[part])};
    };
  }

  private List<String> figures() {
    return List.of("Resultant length", "Mean resultant length", "k", "alpha95")
        .subList(0, hasCone() ? 4 : 2);
  }

  /** The fields' k and alpha95 are those of the circle and of the ordinary sphere. */
  private boolean hasCone() {
    return kind == Kind.ANGLES || columns.manifold().dimension() <= 2;
  }

  private int parts() {
    return kind == Kind.ANGLES ? columns.manifold().dimension() : 1;
  }
}
