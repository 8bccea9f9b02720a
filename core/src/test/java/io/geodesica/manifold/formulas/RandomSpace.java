package io.geodesica.manifold.formulas;

import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random smooth space over coordinates from -4 to 4, both as formulas and as plain Java.
 *
 * @param lift a point's row, from its coordinates
 * @param speed the length of a change of the coordinates at a point
 */
record RandomSpace(
    String text, UnaryOperator<double[]> lift, ToDoubleBiFunction<double[], double[]> speed) {
  enum Kind {
    EQUATION,
    EMBEDDING,
    CONFORMAL_METRIC,
    SKEWED_METRIC
  }

  /** A function of the coordinates, written twice. */
  private record Field(String text, ToDoubleFunction<double[]> value) {}

  static RandomSpace draw(Kind kind, int dimension, Random random) {
    List<String> names = IntStream.range(0, dimension).mapToObj(i -> "x" + i).toList();
    String head = "coordinates: " + String.join(", ", names);
    Field f = landscape(dimension, random);
    ToDoubleBiFunction<double[], double[]> onGraph =
        (x, step) -> Math.hypot(Vectors.norm(step), slope(f, x, step));
    return switch (kind) {
      case EQUATION ->
          new RandomSpace(
              head + ", z\nequation: z = " + f.text,
              x -> Vectors.joined(x, new double[] {f.value.applyAsDouble(x)}),
              onGraph);
      case EMBEDDING ->
          new RandomSpace(
              head
                  + "\nembedding: "
                  + String.join("\nembedding: ", names)
                  + "\nembedding: "
                  + f.text,
              x -> x,
              onGraph);
      case CONFORMAL_METRIC -> metric(head, dimension, f, f, new Field("0", x -> 0));
      case SKEWED_METRIC ->
          metric(head, dimension, f, landscape(dimension, random), landscape(dimension, random));
    };
  }

  Manifold manifold() {
    return ManifoldDefinition.parse(text).manifold();
  }

  /** The first coordinate weighs exp(a), the others exp(b), and the first two are correlated. */
  private static RandomSpace metric(String head, int dimension, Field a, Field b, Field skew) {
    StringBuilder text = new StringBuilder(head);
    String mixed = "0.8*tanh(%s)*exp((%s + %s)/2)".formatted(skew.text, a.text, b.text);
    for (int i = 0; i < dimension; i++) {
      List<String> row = new ArrayList<>();
      for (int j = 0; j < dimension; j++) {
        row.add(i == j ? "exp(" + (i == 0 ? a : b).text + ")" : i + j == 1 ? mixed : "0");
      }
      text.append("\nmetric: ").append(String.join(", ", row));
    }
    return new RandomSpace(
        text.toString(),
        x -> x,
        (x, step) -> {
          double[] scaled = Vectors.times(Math.exp(b.value.applyAsDouble(x) / 2), step);
          scaled[0] = Math.exp(a.value.applyAsDouble(x) / 2) * step[0];
          double correlation = 0.8 * Math.tanh(skew.value.applyAsDouble(x));
          return Math.sqrt(Vectors.dot(scaled, scaled) + 2 * correlation * scaled[0] * scaled[1]);
        });
  }

  private static double slope(Field f, double[] x, double[] step) {
    double ahead = f.value.applyAsDouble(Vectors.plus(x, 1e-3, step));
    return (ahead - f.value.applyAsDouble(Vectors.plus(x, -1e-3, step))) / 2e-3;
  }

  /** A sum of round hills and hollows, straight ridges and lanes, and waves. */
  private static Field landscape(int dimension, Random random) {
    List<Field> terms = new ArrayList<>();
    for (int count = random.nextInt(3, 7); terms.size() < count; ) {
      double height = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.7, 2.2);
      double[] centre = random.doubles(dimension, -3, 3).toArray();
      double[] normal = Vectors.normalized(random.doubles(dimension, -1, 1).toArray());
      double width = random.nextDouble(0.25, 1.2);
      String across = sum(dimension, i -> "(%s)*(x%d - (%s))".formatted(normal[i], i, centre[i]));
      ToDoubleFunction<double[]> offset = x -> Vectors.dot(normal, Vectors.minus(x, centre));
      terms.add(
          switch (random.nextInt(5)) {
            case 0 ->
                new Field(
                    "(%s)*exp(-((%s)/%s)^2)".formatted(height, across, width),
                    x -> height * Math.exp(-Math.pow(offset.applyAsDouble(x) / width, 2)));
            case 1 ->
                new Field(
                    "(%s)*sin((%s)/%s)".formatted(0.4 * height, across, width + 0.3),
                    x -> 0.4 * height * Math.sin(offset.applyAsDouble(x) / (width + 0.3)));
            default -> hill(height, centre, width + 0.1 * dimension);
          });
    }
    return new Field(
        sum(terms.size(), i -> terms.get(i).text),
        x -> {
          double sum = 0;
          for (Field term : terms) {
            sum += term.value.applyAsDouble(x);
          }
          return sum;
        });
  }

  private static Field hill(double height, double[] centre, double width) {
    String square = sum(centre.length, i -> "(x%d - (%s))^2".formatted(i, centre[i]));
    return new Field(
        "(%s)*exp(-(%s)/%s^2)".formatted(height, square, width),
        x -> height * Math.exp(-Math.pow(Vectors.distance(x, centre) / width, 2)));
  }

  private static String sum(int count, IntFunction<String> term) {
    return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(" + "));
  }
}
