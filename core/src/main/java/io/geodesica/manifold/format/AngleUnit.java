package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.ColumnNames;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.GeometryException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The unit in which columns hold angles. */
public enum AngleUnit {
  RADIANS(2 * Math.PI),
  DEGREES(360);

  /** A whole turn. */
  final double turn;

  AngleUnit(double turn) {
    this.turn = turn;
  }

  /** The angles of a row, from -pi to pi. */
  double[] inRadians(double[] row) {
    double[] angles = new double[row.length];
    Arrays.setAll(
        angles, i -> Angles.near(requirePrecise(row[i]), 0, turn) * (RADIANS.turn / turn));
    return angles;
  }

  double requirePrecise(double angle) {
    if (Math.ulp(angle) > 1e-6 * turn) {
      throw new GeometryException("An angle is too large to tell its direction");
    }
    return angle;
  }

  /** The middle of the range that each column uses. */
  double[] centres(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToDouble(i -> Angles.centre(rows, i, turn))
        .toArray();
  }

  /** Angles in radians as a row in this unit, within half a turn of these centres. */
  double[] near(double[] angles, double[] centres) {
    double[] row = new double[angles.length];
    Arrays.setAll(row, i -> Angles.near(turn / RADIANS.turn * angles[i], centres[i], turn));
    return row;
  }

  /** A warning if the rows look as if they were in the other unit, with the remedy for that one. */
  Optional<String> doubt(
      List<String> columns, double[][] rows, String forRadians, String forDegrees) {
    double largest =
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    String warning = "The angles were read as %s, but look like %s. If they are, %s.";
    if (this == RADIANS) {
      return largest > 3 * turn || ColumnNames.sayDegrees(columns)
          ? Optional.of(warning.formatted("radians", "degrees", forDegrees))
          : Optional.empty();
    }
    boolean fillsRadians = largest > RADIANS.turn / 4 && largest <= RADIANS.turn;
    return fillsRadians || ColumnNames.sayRadians(columns)
        ? Optional.of(warning.formatted("degrees", "radians", forRadians))
        : Optional.empty();
  }
}
