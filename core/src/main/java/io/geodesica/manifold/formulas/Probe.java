package io.geodesica.manifold.formulas;

import io.geodesica.BadInputException;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Tries formulas at scattered points, to refuse a faulty definition before it meets any data. */
final class Probe {
  private static final double[] SCALES = {1, 0.1, 10, 1e-3, 1e3, 1e-6, 1e6};
  private static final int POINTS_PER_SCALE = 12;
  static final int POINTS = SCALES.length * POINTS_PER_SCALE;

  /** Comparisons use the first points only: at extreme scales rounding would fail them. */
  private static final int COMPARED_POINTS = 12;

  private final Formulas formulas;
  private final Form form;

  /** The equations, the embedding or the metric's entries. */
  private final UnaryOperator<double[]> values;

  /** Points at which the formulas have values, and those of them that lie in the domain. */
  private final List<double[]> defined;

  private final List<double[]> inside;

  Probe(Formulas formulas, Form form, Domain domain) {
    this.formulas = formulas;
    this.form = form;
    List<Expression> equations = formulas.equations();
    this.values =
        form instanceof ChartForm chart && formulas.embedding().isEmpty()
            ? point ->
                Arrays.stream(chart.metricAt(point)).flatMapToDouble(Arrays::stream).toArray()
            : Program.compile(equations.isEmpty() ? formulas.embedding() : equations)::evaluate;
    this.defined =
        IntStream.range(0, POINTS)
            .mapToObj(index -> scattered(formulas.size(), index))
            .filter(point -> Vectors.isFinite(values.apply(point)))
            .toList();
    this.inside = defined.stream().filter(domain::contains).toList();
  }

  void check() {
    if (formulas.margins().stream()
        .anyMatch(margin -> margin.isConstant() && margin.value() <= 0)) {
      throw new BadInputException(
          "The domain is empty, since one of its inequalities never holds. Check its constants.");
    }
    if (!formulas.metric().isEmpty()) {
      compared().forEach(this::checkSymmetry);
    }
    if (!inside.isEmpty() && inside.stream().noneMatch(this::isRegular)) {
      throw new BadInputException(whyNowhereRegular());
    }
    formulas.periods().forEach(this::checkPeriod);
  }

  /** A narrow domain may hold none of the points, but an identity holds outside it too. */
  List<double[]> compared() {
    return (inside.isEmpty() ? defined : inside).stream().limit(COMPARED_POINTS).toList();
  }

  /** Whether each formula, however small, is seen to repeat when a coordinate grows by so much. */
  boolean repeats(int index, double period) {
    List<double[]> here = compared().stream().map(values).toList();
    List<double[]> next =
        compared().stream().map(p -> values.apply(shifted(p, index, period))).toList();
    return !here.isEmpty()
        && IntStream.range(0, here.get(0).length).allMatch(k -> agree(here, next, k));
  }

  private static boolean agree(List<double[]> first, List<double[]> second, int entry) {
    double largest = first.stream().mapToDouble(row -> Math.abs(row[entry])).max().orElse(0);
    return IntStream.range(0, first.size())
        .allMatch(i -> Math.abs(first.get(i)[entry] - second.get(i)[entry]) <= 1e-9 * largest);
  }

  private static double[] shifted(double[] point, int index, double change) {
    return Vectors.plus(point, change, Vectors.axis(point.length, index));
  }

  /** Every other point is positive throughout, since many domains are. */
  static double[] scattered(int size, int index) {
    double scale = SCALES[index / POINTS_PER_SCALE];
    return Arrays.stream(Directions.inCube(size, index + 1))
        .map(u -> scale * (index % 2 == 0 ? u : 4 * u - 2))
        .toArray();
  }

  private boolean isRegular(double[] point) {
    try {
      form.frame(point);
      return true;
    } catch (GeometryException e) {
      return false;
    }
  }

  private String whyNowhereRegular() {
    if (!formulas.equations().isEmpty()) {
      return "The equations are dependent, and no smooth curve or surface was found on which they all hold. Check that they agree, or remove those that follow from the others.";
    }
    return formulas.metric().isEmpty()
        ? "The embedding is singular: some coordinate, or mix of them, does not move the point."
            + " Use every coordinate, or remove the spare one."
        : "The metric is not positive definite at any point that was tried. Check its signs, and"
            + " that the diagonal outweighs the other entries, or give the domain where it holds.";
  }

  private void checkSymmetry(double[] point) {
    int size = formulas.size();
    double[] g = values.apply(point);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double scale = Math.sqrt(Math.abs(g[i * size + i] * g[j * size + j]));
        if (Math.abs(g[i * size + j] - g[j * size + i]) > 1e-9 * scale) {
          throw new BadInputException(
              ("The metric is not symmetric: entry %s of row %s differs from entry %s of row %s."
                      + " Make them equal.")
                  .formatted(j + 1, i + 1, i + 1, j + 1));
        }
      }
    }
  }

  private void checkPeriod(int index, double period) {
    double largest = 0;
    double change = 0;
    for (double[] point : compared()) {
      double[] here = values.apply(point);
      double[] next = values.apply(shifted(point, index, period));
      largest = Math.max(largest, Vectors.norm(here));
      change = Math.max(change, Vectors.distance(here, next));
    }
    if (!(change <= 1e-7 * largest)) {
      throw new BadInputException(
          ("The formulas do not repeat when '%s' grows by %s. Give its exact period, such as 2*pi,"
                  + " or remove the period.")
              .formatted(formulas.coordinates().get(index), period));
    }
  }
}
