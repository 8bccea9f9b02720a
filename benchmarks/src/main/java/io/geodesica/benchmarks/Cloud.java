package io.geodesica.benchmarks;

import static java.util.stream.Collectors.joining;

import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded Gaussian in a tangent space, mapped by Exp.
 *
 * @param manifold as a {@code .manifold} file has it
 * @param spread a standard deviation for each dimension
 */
@SuppressWarnings("ArrayRecordComponent")
record Cloud(String manifold, double[] centre, double[] spread) {
  static final Cloud HYPERBOLOID =
      new Cloud(
          "coordinates: x, y, z\nequation: -x^2 + y^2 + z^2 = 1",
          new double[] {0, 0, 1},
          new double[] {0.8, 0.4});

  static final Cloud M4 =
      new Cloud(
          "coordinates: x1, x2, x3, x4, x5\nequation: x1^2 - 2*x2^2 + x3^2 - 2*x4^2 + x5^2 = 1",
          new double[] {0, 0, 0, 0, 1},
          new double[] {0.4, 0.67, 0.25, 0.12});

  static final Cloud SPHERE =
      new Cloud("builtin: sphere(2)", new double[] {0, 0, 1}, new double[] {0.5, 0.25});

  static final Cloud TORUS =
      new Cloud(
          """
          coordinates: u, v
          embedding: (2 + cos(v))*cos(u)
          embedding: (2 + cos(v))*sin(u)
          embedding: sin(v)
          period: u = 2*pi
          period: v = 2*pi
          """,
          new double[] {0.32, 1.20},
          new double[] {0.94, 0.37});

  static final Cloud CHAIN = chain(10);

  ManifoldDefinition definition() {
    return ManifoldDefinition.parse(manifold);
  }

  Numbers sample(int rows) {
    Manifold space = definition().manifold();
    TangentSpace base = space.at(space.place(centre).point());
    Random random = new Random(1);
    double[][] points = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double[] vector = Arrays.stream(spread).map(sd -> sd * random.nextGaussian()).toArray();
      points[row] = space.row(base.exp(vector), centre);
    }
    return new Numbers(space.coordinates(), points);
  }

  /** Unit links from the origin, by one equation for each, bent about a helix. */
  private static Cloud chain(int links) {
    StringBuilder text = new StringBuilder();
    text.append(
        IntStream.rangeClosed(1, links)
            .mapToObj("x%1$d, y%1$d, z%1$d"::formatted)
            .collect(joining(", ", "coordinates: ", "\nequation: x1^2 + y1^2 + z1^2 = 1\n")));
    for (int i = 2; i <= links; i++) {
      text.append(
          "equation: (x%1$d - x%2$d)^2 + (y%1$d - y%2$d)^2 + (z%1$d - z%2$d)^2 = 1\n"
              .formatted(i, i - 1));
    }
    double[] joints = new double[3 * links];
    for (int i = 0; i < joints.length; i++) {
      int link = i / 3;
      double[] step = {0.8 * Math.cos(link), 0.8 * Math.sin(link), 0.6};
      joints[i] = (link == 0 ? 0 : joints[i - 3]) + step[i % 3];
    }
    double[] spread = IntStream.range(0, 2 * links).mapToDouble(i -> 0.8 / (1 + i / 2.0)).toArray();
    return new Cloud(text.toString(), joints, spread);
  }
}
