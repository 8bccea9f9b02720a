package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.ColumnNames;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.GeometryException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A unit vector by its latitude and longitude in degrees. The pole is the third axis. */
record Geographic(double latitude, double longitude) {
  static final double TURN = 360;

  static Geographic of(double[] point) {
    return new Geographic(
        Math.toDegrees(Math.atan2(point[2], Math.hypot(point[0], point[1]))),
        Math.toDegrees(Math.atan2(point[1], point[0])));
  }

  /** North and east. At a pole they are those of the meridian that its longitude names. */
  static double[][] compass(double[] point) {
    double longitude = Math.atan2(point[1], point[0]);
    double cos = Math.cos(longitude);
    double sin = Math.sin(longitude);
    return new double[][] {
      {-point[2] * cos, -point[2] * sin, Math.hypot(point[0], point[1])}, {-sin, cos, 0}
    };
  }

  /** Fails unless an angle lies in a range. */
  static double require(String name, double angle, double least, double most) {
    if (angle < least || angle > most) {
      throw new GeometryException(
          "The %s is not between %s and %s".formatted(name, (int) least, (int) most));
    }
    return angle;
  }

  /** The range leaves room for a track that goes on around, but not for -999 as a missing value. */
  static double requireBearing(String name, double angle) {
    return require(name, angle, -2 * TURN, 2 * TURN);
  }

  /** A warning if the angles of these rows look like radians. */
  static Optional<String> doubtOfUnit(
      String subject, List<String> columns, double[][] rows, int latitude) {
    boolean fit =
        Arrays.stream(rows)
                .allMatch(
                    row ->
                        Math.abs(row[latitude]) <= Math.PI / 2
                            && Math.abs(row[1 - latitude]) <= 2 * Math.PI)
            && Arrays.stream(rows).anyMatch(row -> row[0] % 1 != 0 && row[1] % 1 != 0);
    return ColumnNames.sayRadians(columns) || (fit && !ColumnNames.sayDegrees(columns))
        ? Optional.of(
            subject
                + " were read as degrees, but look like radians. If they are, convert them to degrees.")
        : Optional.empty();
  }

  double[] point() {
    double up = Math.toRadians(latitude);
    double around = Math.toRadians(Angles.near(longitude, 0, TURN));
    double ring = Math.cos(up);
    return new double[] {ring * Math.cos(around), ring * Math.sin(around), Math.sin(up)};
  }
}
