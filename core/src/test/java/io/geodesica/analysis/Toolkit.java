package io.geodesica.analysis;

import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.ArrayList;
import java.util.List;

/** Spaces and short calls for the tests of curvature, conjugate points, traces and samples. */
final class Toolkit {
  static final RowSettings ROWS = RowSettings.DEFAULT;
  static final RowSettings STRICT = new RowSettings(List.of(), null, UnusableRows.FAIL, 0.01);

  static final ManifoldDefinition DISC =
      ManifoldDefinition.parse(
          "coordinates: x, y\nmetric: 1, 0\nmetric: 0, 1\ndomain: x^2 + y^2 < 1");
  static final ManifoldDefinition HYPERBOLIC_PLANE =
      ManifoldDefinition.parse("coordinates: u, v\nmetric: cosh(v)^2, 0\nmetric: 0, 1");
  static final ManifoldDefinition CIRCLE =
      ManifoldDefinition.parse("coordinates: x, y\nequation: x^2 + y^2 = 1");

  private Toolkit() {}

  /** The paper's surface S_c. */
  static ManifoldDefinition quadric(double c) {
    return ManifoldDefinition.parse(
        "coordinates: x, y, z\nconstant: c = " + c + "\nequation: c*x^2 + y^2 + z^2 = 1");
  }

  /** The complex projective plane, with curvatures from 1 to 4 and no preferred axes. */
  static ManifoldDefinition fubiniStudy() {
    List<String> p = List.of("a", "b", "c", "d");
    List<String> turned = List.of("(-b)", "a", "(-d)", "c");
    String s = "(1 + a^2 + b^2 + c^2 + d^2)";
    StringBuilder text = new StringBuilder("coordinates: a, b, c, d");
    for (int i = 0; i < 4; i++) {
      List<String> row = new ArrayList<>();
      for (int j = 0; j < 4; j++) {
        row.add(
            "(%s - %s*%s - %s*%s)/%s^2"
                .formatted(i == j ? s : "0", p.get(i), p.get(j), turned.get(i), turned.get(j), s));
      }
      text.append("\nmetric: ").append(String.join(", ", row));
    }
    return ManifoldDefinition.parse(text.toString());
  }

  /** A table of one row. */
  static TextTable row(String header, double... cells) {
    return TextTable.of(header, cells);
  }

  /** The columns that are named by these letters or words. */
  static List<String> names(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(","));
  }

  static SectionalCurvatureAnalysis curvature(String first, String second, double step) {
    return new SectionalCurvatureAnalysis(ROWS, Plane.inColumns(names(first), names(second)), step);
  }

  static SectionalCurvatureAnalysis curvature() {
    return new SectionalCurvatureAnalysis(ROWS, Plane.none(), 0.01);
  }

  static ConjugatePointAnalysis scanAlong(String direction, double length) {
    return new ConjugatePointAnalysis(ROWS, names(direction), 1, length, 20);
  }

  static ConjugatePointAnalysis scanAround(int directions, double length) {
    return new ConjugatePointAnalysis(ROWS, List.of(), directions, length, 4);
  }

  static GeodesicTraceAnalysis trace(String velocity, int steps, double time, String rate) {
    return new GeodesicTraceAnalysis(ROWS, names(velocity), steps, time, List.of(), names(rate));
  }

  static GeodesicDistanceAnalysis distanceFrom(double... base) {
    return new GeodesicDistanceAnalysis(ROWS, List.of(), BasePoint.at(base));
  }
}
