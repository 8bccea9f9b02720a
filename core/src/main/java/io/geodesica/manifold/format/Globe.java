package io.geodesica.manifold.format;

import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.ColumnNames;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The unit sphere by latitude and longitude in degrees. Vectors are north and east, in radians. */
public final class Globe extends BuiltInFormat {
  private static final double TURN = 360;

  public Globe() {
    super(List.of("latitude", "longitude"));
  }

  @Override
  public List<String> vectorCoordinates(List<String> pointCoordinates) {
    return List.of("north", "east");
  }

  @Override
  public Placement place(double[] row) {
    if (Math.abs(row[0]) > 90) {
      throw new GeometryException("The latitude is not between -90 and 90");
    }
    // This leaves room for a track that goes on around, but not for -999 as a missing value.
    if (Math.abs(row[1]) > 2 * TURN) {
      throw new GeometryException("The longitude is not between -720 and 720");
    }
    double latitude = Math.toRadians(row[0]);
    double longitude = Math.toRadians(Angles.near(row[1], 0, TURN));
    double ring = Math.cos(latitude);
    return new Placement(
        new double[] {ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)},
        0);
  }

  @Override
  public double[] reference(double[][] rows) {
    return new double[] {
      0, Math.max(-1.5 * TURN, Math.min(Angles.centre(rows, 1, TURN), 1.5 * TURN))
    };
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return new double[] {
      Math.toDegrees(Math.atan2(point[2], Math.hypot(point[0], point[1]))),
      Angles.near(Math.toDegrees(Math.atan2(point[1], point[0])), reference[1], TURN)
    };
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    List<String> doubts = new ArrayList<>();
    // Swapped columns give themselves away only if some longitude is beyond 90 degrees.
    if (!ColumnFinder.isFamily(this, columns)
        && Arrays.stream(rows).allMatch(row -> Math.abs(row[1]) <= 90)) {
      doubts.add(
          "The column '%s' was read as latitude and '%s' as longitude. Name them lat and lon to say so."
              .formatted(columns.get(0), columns.get(1)));
    }
    if (ColumnNames.sayRadians(columns) || (fitRadians(rows) && !ColumnNames.sayDegrees(columns))) {
      doubts.add(
          "Latitude and longitude were read as degrees, but look like radians. If they are,"
              + " convert them to degrees.");
    }
    return doubts;
  }

  /** On a map, x is the longitude. */
  @Override
  public List<List<String>> spellings() {
    return List.of(List.of("lat", "lon"), List.of("y", "x"));
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Vectors.combine(compass(point), row);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.dots(compass(point), tangent);
  }

  private static boolean fitRadians(double[][] rows) {
    return Arrays.stream(rows)
            .allMatch(row -> Math.abs(row[0]) <= Math.PI / 2 && Math.abs(row[1]) <= 2 * Math.PI)
        && Arrays.stream(rows).anyMatch(row -> row[0] % 1 != 0 && row[1] % 1 != 0);
  }

  /** North and east. At a pole they are those of the meridian that its longitude names. */
  private static double[][] compass(double[] point) {
    double longitude = Math.atan2(point[1], point[0]);
    double cos = Math.cos(longitude);
    double sin = Math.sin(longitude);
    return new double[][] {
      {-point[2] * cos, -point[2] * sin, Math.hypot(point[0], point[1])}, {-sin, cos, 0}
    };
  }
}
