package io.geodesica.manifold.formulas;

import io.geodesica.formula.Program;
import io.geodesica.manifold.geometry.Angles;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the coordinates hold, and which of them wrap around. */
final class Domain {
  private final @Nullable Program margins;

  /** For each margin, whether the user meant its edge to be inside. */
  private final List<Boolean> closed;

  /** 0 for a coordinate that does not wrap. */
  private final double[] periods;

  Domain(Formulas formulas) {
    margins = formulas.margins().isEmpty() ? null : Program.compile(formulas.margins());
    closed = formulas.edges().stream().map(Formulas.Inequality::closed).toList();
    periods = new double[formulas.size()];
    formulas.periods().forEach((index, period) -> periods[index] = period);
  }

  boolean contains(double[] point) {
    return margins == null || Arrays.stream(margins.evaluate(point)).allMatch(m -> m > 0);
  }

  /** Whether each inequality holds at both points, or cannot tell them apart. */
  boolean allows(double[] first, double[] second) {
    double[] here = margins(first);
    double[] there = margins(second);
    return IntStream.range(0, here.length)
        .allMatch(i -> (here[i] > 0 && there[i] > 0) || here[i] == there[i]);
  }

  /** Why a point that it does not contain is refused. */
  String whyOutside(double[] point) {
    double[] values = margins(point);
    return IntStream.range(0, values.length)
            .allMatch(i -> values[i] > 0 || (values[i] == 0 && closed.get(i)))
        ? "On the edge of the domain, which is outside also with <= or >="
        : "Outside the domain";
  }

  /** Whether the margins are concave between two points, as those of a convex domain mostly are. */
  boolean isConcave(double[] from, double[] to) {
    if (margins == null) {
      return true;
    }
    double[] first = margins.evaluate(from);
    double[] last = margins.evaluate(to);
    double[] middle = margins.evaluate(Vectors.between(from, to));
    return IntStream.range(0, middle.length)
        .allMatch(
            i ->
                2 * middle[i] - first[i] - last[i]
                    >= -1e-9 * (Math.abs(first[i]) + Math.abs(last[i])));
  }

  /** A coordinate's period, or 0. */
  double period(int coordinate) {
    return periods[coordinate];
  }

  /** The shortest change of the coordinates that leads from one point to another. */
  double[] change(double[] from, double[] to) {
    double[] change = Vectors.minus(to, from);
    for (int i = 0; i < change.length; i++) {
      if (periods[i] > 0) {
        change[i] = Angles.near(change[i], 0, periods[i]);
      }
    }
    return change;
  }

  /** The greatest part of a period that lies between two points, as an angle. */
  double turn(double[] from, double[] to) {
    double turn = 0;
    for (int i = 0; i < periods.length; i++) {
      if (periods[i] > 0) {
        turn = Math.max(turn, 2 * Math.PI * Math.abs(to[i] - from[i]) / periods[i]);
      }
    }
    return turn;
  }

  double[] reference(double[][] rows) {
    double[] centres = new double[periods.length];
    Arrays.setAll(centres, i -> periods[i] > 0 ? Angles.centre(rows, i, periods[i]) : 0);
    return centres;
  }

  double[] near(double[] point, double[] reference) {
    double[] row = new double[periods.length];
    Arrays.setAll(
        row, i -> periods[i] > 0 ? Angles.near(point[i], reference[i], periods[i]) : point[i]);
    return row;
  }

  double[] periods() {
    return periods.clone();
  }

  private double[] margins(double[] point) {
    return margins == null ? new double[0] : margins.evaluate(point);
  }
}
