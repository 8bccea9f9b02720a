package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.numerics.Vectors.norm;

import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Short ways to put numbers into a built-in manifold. */
final class Rows {
  /** The source of a test that runs on each example. */
  static final String KINDS = "io.geodesica.manifold.builtin.Rows#expressions";

  /** One of every kind, and a product, each with a row that lies well inside it. */
  static final Map<String, String> EXAMPLES = new LinkedHashMap<>();

  static {
    EXAMPLES.put("euclidean(3)", "1, 2, 3");
    EXAMPLES.put("positive^2", "2, 1e-9");
    EXAMPLES.put("sphere(3)", "0.5, -0.5, 0.5, 0.5");
    EXAMPLES.put("globe", "40, 175");
    EXAMPLES.put("torus(3)", "3, 0, -3");
    EXAMPLES.put("torus-degrees(2)", "350, 10");
    EXAMPLES.put("quaternions", "0, 0.6, 0.8, 0");
    EXAMPLES.put("quaternions-xyzw", "0, 0.6, 0, 0.8");
    EXAMPLES.put("rotation-matrices", "0, -1, 0, 1, 0, 0, 0, 0, 1");
    EXAMPLES.put("spd(3)", "2, 0.5, -0.3, 1, 0.2, 0.7");
    EXAMPLES.put("spd-log-euclidean(2)", "2, 0.5, 1");
    EXAMPLES.put("planar-shapes(4)", "0, 0, 40, 0, 50, 30, 10, 20");
    EXAMPLES.put("hyperbolic(3)", "0.3, -0.5, 0.2");
    EXAMPLES.put("simplex(2)", "0.3, 0.3, 0.4");
    EXAMPLES.put("globe * spd(2) * quaternions", "10, 20, 2, 1, 3, 1, 0, 0, 0");
    EXAMPLES.put("shapes-3d(6)", "30, 0, 0, -20, 5, 0, 0, 25, 0, 0, -20, 5, 0, 0, 20, 5, 0, -20");
    EXAMPLES.put("planar-size-and-shapes(4)", "0, 0, 4, 0, 5, 3, 1, 2");
    EXAMPLES.put("size-and-shapes-3d(5)", "0, 0, 0, 3, 0, 0, 1, 3, 0, 1, 1, 2, 4, 3, 1");
    EXAMPLES.put("axes(2)", "0.6, 0, -0.8");
    EXAMPLES.put("axes-degrees", "350, 5");
    EXAMPLES.put("euler-angles(zxz)", "3, 0.1, 1");
    EXAMPLES.put("euler-degrees(ZYX)", "170, 85, -20");
    EXAMPLES.put("rotation-vectors", "0, 3, 0.4");
    EXAMPLES.put("poses", "0, -1, 0, 5, 1, 0, 0, 6, 0, 0, 1, 7");
    EXAMPLES.put("spd-bures-wasserstein(3)", "40, 5, -3, 30, 2, 25");
    EXAMPLES.put("correlations(3)", "0.5, -0.2, 0.1");
    EXAMPLES.put("grassmann(5, 2)", "0.6, 0, 0, 0.8, 0.8, 0, 0, -0.6, 0, 0");
    EXAMPLES.put(
        "scaled(globe, 2) * scaled(shapes-3d(4), 3)", "10, 20, 0, 0, 0, 4, 0, 0, 1, 3, 0, 1, 1, 3");
  }

  private Rows() {}

  static Set<String> expressions() {
    return EXAMPLES.keySet();
  }

  static double[] numbers(String row) {
    return Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  static Manifold manifold(String expression, double[] row) {
    return builtIn(expression).manifold().withColumns(row.length).orElseThrow();
  }

  static TangentSpace at(String expression, double... row) {
    Manifold manifold = manifold(expression, row);
    return manifold.at(manifold.place(row).point());
  }

  static TangentSpace example(String expression) {
    return at(expression, numbers(EXAMPLES.get(expression)));
  }

  static double distance(String expression, double[] from, double[] to) {
    return norm(at(expression, from).log(at(expression, to).point()));
  }

  static double[] vector(Random random, int dimension, double length) {
    double[] gaussian = DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
    return Vectors.times(length, Vectors.normalized(gaussian));
  }

  /** Seeded rows around the example, with a spread that falls from one axis to the next. */
  static double[][] cloud(String expression, int count, double spread) {
    Manifold manifold = builtIn(expression).manifold();
    double[] reference = manifold.reference(new double[][] {numbers(EXAMPLES.get(expression))});
    TangentSpace centre = example(expression);
    Random random = new Random(5);
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      double[] v = new double[manifold.dimension()];
      Arrays.setAll(v, i -> spread * random.nextDouble(-1, 1) / (1 + 0.5 * i));
      rows[row] = manifold.row(centre.exp(v), reference);
    }
    return rows;
  }

  static TextTable table(ManifoldDefinition definition, double[]... rows) {
    return TextTable.of(String.join(",", definition.coordinates()), rows);
  }
}
