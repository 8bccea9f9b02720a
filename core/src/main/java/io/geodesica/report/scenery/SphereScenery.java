package io.geodesica.report.scenery;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import io.geodesica.manifold.geometry.Angles;
import io.geodesica.report.page.Layer;
import io.geodesica.report.page.Span;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The unit sphere with its graticule, or just the region that the data cover.
 *
 * @param geographic whether a row is a latitude and a longitude, rather than a unit vector
 */
record SphereScenery(List<String> axes, boolean geographic) implements Scenery {
  /** Data within so many degrees get a map of their region. */
  private static final double REGION = 55;

  @Override
  public double[] position(double[] row) {
    return geographic ? inSpace(row) : row;
  }

  @Override
  public Backdrop backdrop(List<double[]> rows) {
    List<double[]> places = rows.stream().map(this::position).map(SphereScenery::onGlobe).toList();
    Span latitudes = Span.of(places, 0);
    Span longitudes =
        Span.of(places.stream().mapToDouble(place -> Angles.near(place[1], places.get(0)[1], 360)));
    double narrowing = Math.cos(toRadians(latitudes.middle()));
    double extent = Math.max(latitudes.length(), narrowing * longitudes.length());
    if (extent < 1e-9
        || extent > REGION
        || Math.max(-latitudes.from(), latitudes.to()) + extent / 2 > 88) {
      return whole();
    }
    return region(latitudes.padded(extent / 10), longitudes.padded(extent / 10 / narrowing));
  }

  private Backdrop whole() {
    Patch globe = new Patch(SphereScenery::inSpace, new Span(-90, 90), new Span(-180, 180));
    List<double[]> places = new ArrayList<>(new Span(-120, 180).sample(5, t -> globe.at(0, t)));
    List<String> texts = new ArrayList<>(new Span(-120, 180).sample(5, SphereScenery::longitude));
    places.addAll(List.of(globe.at(90, 0), globe.at(-90, 0)));
    texts.addAll(List.of("N", "S"));
    return labelled(globe.ruled(6, 12), places, texts);
  }

  private Backdrop region(Span latitudes, Span longitudes) {
    double step = (latitudes.length() > longitudes.length() ? latitudes : longitudes).roundStep(6);
    Span u = latitudes.snapped(step);
    Span v = longitudes.snapped(step);
    if (u.from() < -90 || u.to() > 90) {
      return whole();
    }
    int rows = (int) Math.round(u.length() / step);
    int columns = (int) Math.round(v.length() / step);
    Patch patch = new Patch(SphereScenery::inSpace, u, v);
    List<double[]> places = new ArrayList<>(u.sample(rows, s -> patch.at(s, v.at(-0.06))));
    List<String> texts = new ArrayList<>(u.sample(rows, s -> degrees(s, "N", "S")));
    places.addAll(v.sample(columns, t -> patch.at(u.at(-0.04), t)));
    texts.addAll(v.sample(columns, SphereScenery::longitude));
    return labelled(patch.ruled(rows, columns), places, texts);
  }

  private Backdrop labelled(Backdrop backdrop, List<double[]> places, List<String> texts) {
    return geographic
        ? backdrop.with(Layer.points(Layer.Style.LABEL, "", places, texts))
        : backdrop;
  }

  private static String longitude(double degrees) {
    return degrees(Angles.near(degrees, 0, 360), "E", "W");
  }

  private static String degrees(double value, String positive, String negative) {
    double size = Math.rint(Math.abs(value) * 1e9) / 1e9;
    String side = size % 180 == 0 ? "" : value > 0 ? positive : negative;
    return new BigDecimal(size, new MathContext(12)).stripTrailingZeros().toPlainString()
        + "°"
        + side;
  }

  private static double[] inSpace(double[] place) {
    double radius = Math.cos(toRadians(place[0]));
    double longitude = toRadians(place[1]);
    return new double[] {
      radius * Math.cos(longitude), radius * Math.sin(longitude), Math.sin(toRadians(place[0]))
    };
  }

  private static double[] onGlobe(double[] point) {
    return new double[] {
      toDegrees(Math.atan2(point[2], Math.hypot(point[0], point[1]))),
      toDegrees(Math.atan2(point[1], point[0]))
    };
  }
}
