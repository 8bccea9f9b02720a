package io.geodesica.manifold.format;

import static io.geodesica.manifold.format.Geographic.TURN;

import io.geodesica.manifold.columns.ColumnFinder;
import io.geodesica.manifold.columns.Names;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.manifold.geometry.Degrees;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The unit sphere by latitude and longitude in degrees. A tangent's row is north and east, in
 * radians.
 */
public final class Globe extends BuiltInFormat {
  /**
   * On a map, x is the longitude. A declination is a longitude beside an inclination, as in
   * geomagnetism, and a latitude beside a right ascension.
   */
  private static final List<List<String>> SPELLINGS =
      Names.spellings(
          "lat lon",
          "y x",
          "inc dec",
          "inclination declination",
          "dec ra",
          "declination rightascension",
          "plunge trend",
          "elevation azimuth",
          "elev azim",
          "el az");

  public Globe() {
    super(List.of("latitude", "longitude"));
  }

  @Override
  public List<String> vectorCoordinates(List<String> pointCoordinates) {
    return List.of("north", "east");
  }

  @Override
  public Placement place(double[] row) {
    double latitude = Geographic.require("latitude", row[0], -90, 90);
    return new Placement(
        new Geographic(latitude, Geographic.requireBearing("longitude", row[1])).point(), 0);
  }

  @Override
  public double[] reference(double[][] rows) {
    return new double[] {
      0, Math.max(-1.5 * TURN, Math.min(Angles.centre(rows, 1, TURN), 1.5 * TURN))
    };
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    Geographic place = Geographic.of(point);
    return new double[] {place.latitude(), Angles.near(place.longitude(), reference[1], TURN)};
  }

  @Override
  public double[] tangent(double[] point, double[] row) {
    return Vectors.combine(Geographic.compass(point), row);
  }

  @Override
  public double[] tangentRow(double[] point, double[] tangent) {
    return Vectors.dots(Geographic.compass(point), tangent);
  }

  @Override
  public List<Degrees> degrees() {
    return List.of(Degrees.LATITUDE, Degrees.LONGITUDE);
  }

  @Override
  public List<String> doubts(List<String> columns, double[][] rows) {
    List<String> doubts = new ArrayList<>();
    // Swapped columns give themselves away only if some longitude is beyond 90 degrees.
    if (!ColumnFinder.spells(columns, SPELLINGS)
        && Arrays.stream(rows).allMatch(row -> Math.abs(row[1]) <= 90)) {
      doubts.add(
          "The column '%s' was read as latitude and '%s' as longitude. Name them lat and lon to say so."
              .formatted(columns.get(0), columns.get(1)));
    }
    Geographic.doubtOfUnit("Latitude and longitude", columns, rows, 0).ifPresent(doubts::add);
    PrincipalAxis.doubt(rows, row -> place(row).point(), "axes-degrees").ifPresent(doubts::add);
    return doubts;
  }

  @Override
  public List<List<String>> spellings() {
    return SPELLINGS;
  }
}
