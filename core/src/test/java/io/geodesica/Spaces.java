package io.geodesica;

import io.geodesica.manifold.ManifoldDefinition;

/** Definitions that several tests use. */
public final class Spaces {
  public static final ManifoldDefinition SPHERE = surface("x^2 + y^2 + z^2 = 1");
  public static final ManifoldDefinition TORUS_BY_EQUATION =
      surface("(sqrt(x^2 + y^2) - 2)^2 + z^2 = 1");
  public static final ManifoldDefinition TORUS_BY_EMBEDDING =
      Cases.read("torus-chart").definition();
  public static final ManifoldDefinition TORUS_BY_METRIC =
      ManifoldDefinition.parse(
          """
          coordinates: u, v
          metric: (2 + cos(v))^2, 0
          metric: 0, 1
          period: u = 2*pi
          period: v = 2*pi
          """);

  private Spaces() {}

  /** The surface with this equation in x, y and z. */
  public static ManifoldDefinition surface(String equation) {
    return ManifoldDefinition.parse("coordinates: x, y, z\nequation: " + equation);
  }

  /** The torus's point (u, v) in space. */
  public static double[] onTorus(double... angles) {
    double radius = 2 + Math.cos(angles[1]);
    return new double[] {
      radius * Math.cos(angles[0]), radius * Math.sin(angles[0]), Math.sin(angles[1])
    };
  }
}
