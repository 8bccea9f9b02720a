package io.geodesica.manifold.formulas;

import io.geodesica.formula.Names;
import io.geodesica.formula.Program;
import io.geodesica.formula.Waves;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Notices a coordinate that seems to wrap round but is not allowed to. It only warns, since the
 * unrolled or slit surface is a manifold too, and may be meant.
 *
 * <p>An embedding that repeats comes back to the same place. A metric that repeats may as well be
 * an endless pattern, so it needs another sign of an angle: its range, or its name.
 */
final class Periods {
  private static final double TURN = 2 * Math.PI;
  private static final Set<String> ANGLES =
      Set.of("theta", "phi", "psi", "angle", "lon", "longitude", "azimuth");
  private static final Set<String> LENGTHS = Set.of("x", "y", "z");

  /** Waves such as cos(2*t) and cos(3*t) repeat together after some periods of the longest. */
  private static final int MOST_WAVES = 12;

  /** A range may be rounded, as in u &lt; 6.28. */
  private static final double ROUNDED = 0.01;

  private final Formulas formulas;
  private final Domain domain;
  private final Probe probe;
  private final Form form;
  private final Waves waves;

  Periods(Formulas formulas, Form form, Domain domain, Probe probe) {
    this.formulas = formulas;
    this.form = form;
    this.domain = domain;
    this.probe = probe;
    this.waves = new Waves(formulas.defining());
  }

  List<String> warnings() {
    return IntStream.range(0, formulas.size())
        .mapToObj(i -> domain.period(i) > 0 ? cut(i) : forgotten(i))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> cut(int index) {
    if (!isAbout(formulas.range(index).orElse(0), domain.period(index))) {
      return Optional.empty();
    }
    return Optional.of(
        ("'%s' has a period, but the domain cuts the manifold open where it wraps round: no"
                + " geodesic crosses there, and rows on that edge are left out. Remove the bounds"
                + " of '%<s' from the domain, unless the cut is meant.")
            .formatted(formulas.coordinates().get(index)));
  }

  private Optional<String> forgotten(int index) {
    double range = formulas.range(index).orElse(0);
    if (!formulas.equations().isEmpty() || Double.isInfinite(range)) {
      return Optional.empty();
    }
    return candidates(index, range)
        .filter(period -> probe.repeats(index, period))
        .limit(1)
        .filter(period -> range > 0 ? range > (1 - ROUNDED) * period : allowsTurn(index, period))
        .filter(period -> !meetsPole(index, period))
        .mapToObj(period -> advice(formulas.coordinates().get(index), shown(period), range > 0))
        .findAny();
  }

  private DoubleStream candidates(int index, double range) {
    OptionalDouble wave = waves.longest(formulas.position().get(index));
    if (formulas.metric().isEmpty()) {
      return wave.stream()
          .flatMap(
              length -> IntStream.rangeClosed(1, 2 * MOST_WAVES).mapToDouble(k -> k * length / 2));
    }
    if (range > 0) {
      return DoubleStream.of(TURN, 360).filter(period -> isAbout(range, period));
    }
    String name = Names.folded(formulas.coordinates().get(index)).replaceAll("\\d", "");
    boolean angle = ANGLES.contains(name) || (wave.isPresent() && !LENGTHS.contains(name));
    return angle ? DoubleStream.of(TURN, 360) : DoubleStream.empty();
  }

  private boolean allowsTurn(int index, double period) {
    return probe.compared().stream()
        .anyMatch(
            point ->
                domain.allows(point, moved(point, index, point[index] + period))
                    || domain.allows(point, moved(point, index, point[index] - period)));
  }

  /** A latitude repeats too, but only by way of a pole, where the chart ends. */
  private boolean meetsPole(int index, double period) {
    Program pivots = Program.compile(form.pivots());
    double[] point = probe.compared().get(0);
    double[] usual = pivots.evaluate(point);
    for (int quarter = 0; quarter < 4; quarter++) {
      double[] there = pivots.evaluate(moved(point, index, quarter * period / 4));
      if (IntStream.range(0, usual.length).anyMatch(i -> !(there[i] > 1e-20 * usual[i]))) {
        return true;
      }
    }
    return false;
  }

  private String advice(String name, String period, boolean bounded) {
    String remedy =
        bounded
            ? "give the period '%1$s = %2$s' in place of its bounds, whose edges are outside also with <=."
            : "give the period '%1$s = %2$s'. If not, give the domain '-inf < %1$s < inf'.";
    return ("The %3$s repeats in '%1$s' after %2$s, but '%1$s' has no period, so points on either"
            + " side of a full turn count as far apart. If it wraps round, "
            + remedy)
        .formatted(name, period, formulas.metric().isEmpty() ? "embedding" : "metric");
  }

  /** As a multiple of pi if it is a simple one, with digits enough to be typed as the period. */
  private static String shown(double period) {
    for (int divisor = 1; divisor <= MOST_WAVES; divisor++) {
      double multiple = period * divisor / Math.PI;
      long whole = Math.round(multiple);
      if (Math.abs(multiple - whole) < 1e-12 * whole && whole < 1000) {
        return (whole == 1 ? "" : whole + "*") + "pi" + (divisor == 1 ? "" : "/" + divisor);
      }
    }
    return new BigDecimal(period, new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  private static boolean isAbout(double range, double period) {
    return Math.abs(range - period) <= ROUNDED * period;
  }

  private static double[] moved(double[] point, int index, double value) {
    double[] moved = point.clone();
    moved[index] = value;
    return moved;
  }
}
