package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Factor;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Verdict.Rival;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Descends to a mean or median from a central row, and on wide data from other starts too. */
final class CentreSearch {
  /** Centres this share of the data's scale apart are clearly different. */
  static final double CLEARLY_APART = 0.2;

  /** Those nearer than this share are the same. */
  private static final double APART = 1e-3;

  /** Two objectives tie when they differ by less than this fraction. */
  private static final double TIE = 1e-7;

  private static final int MOST_ROUNDS = 12;

  private final Sample sample;
  private final CentreMultistart multistart;
  private final boolean median;
  private final Work work;

  CentreSearch(Sample sample, boolean median, Work work) {
    this.sample = sample;
    this.multistart = new CentreMultistart(sample, median, work.part(0, 0));
    this.median = median;
    this.work = work;
  }

  Centre run() {
    Result<CentreIterate> first = descendFromCentralRow();
    Logs logs = first.iterate().logs;
    // Within a right angle the mean is unique (Afsari 2011), but medians can fill a segment.
    if (!median && !logs.reachesRightAngle()) {
      return new Centre(logs, Verdict.CERTAIN.with(first.stop()));
    }
    if (!median && !sample.manifold().factors().isEmpty()) {
      return meanOfProduct();
    }
    OptionalDouble circumference = sample.manifold().circumference();
    return best(
        first,
        circumference.isPresent() && logs.reachesRightAngle()
            ? onCircle(first.iterate(), circumference.getAsDouble())
            : Stream.concat(
                    roundPeriods(logs).stream(), multistart.rivals(first.iterate()).stream())
                .toList());
  }

  /** Rows are given up only if none of the central rows reaches them all. */
  private Result<CentreIterate> descendFromCentralRow() {
    try {
      return descend(multistart.start(), Double.POSITIVE_INFINITY);
    } catch (RowFailures e) {
      double[] start = multistart.reaching(e.reasons().keySet()).orElseThrow(() -> e);
      return descend(start, Double.POSITIVE_INFINITY);
    }
  }

  /** Squared distances add up over the factors, so each has its own mean. */
  private Centre meanOfProduct() {
    double[] point = new double[0];
    Verdict verdict = Verdict.CERTAIN;
    for (Factor factor : sample.manifold().factors()) {
      Centre part = Centre.mean(sample.of(factor), work.nextPass());
      point = Vectors.joined(point, part.logs().base().point());
      verdict = verdict.and(part.verdict());
    }
    return new Centre(Logs.at(sample, sample.spaceAt(point), work.nextPass()), verdict);
  }

  /** The best optimum, the next best, and the best that is clearly different. */
  private List<double[]> onCircle(CentreIterate first, double circumference) {
    Circle circle = new Circle(first.logs, new double[] {circumference});
    List<Circle.Optimum> optima = circle.optima(median);
    return DoubleStream.of(0, APART, CLEARLY_APART)
        .mapToObj(
            share ->
                optima.stream()
                    .filter(each -> Verdict.isClose(each.value(), optima.get(0).value()))
                    .filter(each -> circle.distance(each, optima.get(0)) >= share * first.scale)
                    .findFirst())
        .flatMap(Optional::stream)
        .distinct()
        .map(optimum -> first.logs.base().exp(new double[] {optimum.place()}))
        .toList();
  }

  /** The point at which each periodic coordinate has its own centre, as it has on a flat torus. */
  private Optional<double[]> roundPeriods(Logs logs) {
    double[] periods = sample.manifold().periods();
    double[] shift = new double[sample.manifold().dimension()];
    try {
      for (int i = 0; i < periods.length && logs.reachesRightAngle(); i++) {
        if (periods[i] > 0) {
          double[] loop =
              sample
                  .manifold()
                  .vector(logs.base(), Vectors.times(periods[i], Vectors.axis(periods.length, i)));
          Circle circle = new Circle(logs, loop);
          double turns =
              circle.optima(median && shift.length == 1).stream()
                      .findFirst()
                      .map(Circle.Optimum::place)
                      .orElse(0.0)
                  / Vectors.norm(loop);
          Vectors.addTo(shift, turns - Math.rint(turns), loop);
        }
      }
      return Vectors.norm(shift) > APART * logs.spread()
          ? Optional.of(logs.base().exp(shift))
          : Optional.empty();
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  private Centre best(Result<CentreIterate> first, List<double[]> starts) {
    Result<CentreIterate> best = first;
    List<Result<CentreIterate>> ends = new ArrayList<>(List.of(first));
    for (double[] start : starts) {
      try {
        Result<CentreIterate> other = descend(start, best.iterate().objective);
        ends.add(other);
        double margin = other.converged() && !best.converged() ? -TIE : TIE;
        if (other.iterate().objective < (1 - margin) * best.iterate().objective) {
          best = other;
        }
      } catch (RowFailures | GeometryException e) {
        // A point from which some rows cannot be reached is no rival.
      }
    }
    CentreIterate centre = best.iterate();
    Rival rival =
        ends.stream()
            .filter(Result::converged)
            .map(end -> rivalry(centre, end.iterate()))
            .max(Comparator.naturalOrder())
            .orElse(Rival.NONE);
    return new Centre(centre.logs, new Verdict(best.stop(), rival));
  }

  private static Rival rivalry(CentreIterate best, CentreIterate other) {
    if (other.objective <= (1 + TIE) * best.objective && best.differsFrom(other, APART)) {
      return Rival.EQUAL;
    }
    return Verdict.isClose(other.objective, best.objective)
            && best.differsFrom(other, CLEARLY_APART)
        ? Rival.CLOSE
        : Rival.NONE;
  }

  /** Among wavy rows, a rough descent spares most searches, and shows if a fine one is worth it. */
  private Result<CentreIterate> descend(double[] start, double toBeat) {
    TangentSpace space = sample.manifold().at(start);
    if (!sample.wavy()) {
      return refine(Logs.cold(sample, space, Effort.FINE, median, work.nextPass()));
    }
    Logs logs = Logs.cold(sample, space, Effort.ROUGH, median, work.nextPass());
    Result<CentreIterate> rough =
        new CentreIterate(logs, median, Effort.ROUGH, work).descend(APART);
    CentreIterate end = rough.iterate();
    return end.objective > (1 + Verdict.CLOSE / 2) * toBeat
        ? rough
        : refine(end.logs.checkedFrom(end.logs.base(), end.scale, work.nextPass()));
  }

  /** Descends, and starts again whenever a thorough check finds shorter ways to some rows. */
  private Result<CentreIterate> refine(Logs start) {
    CentreIterate here = iterate(start);
    for (int round = 1; ; round++) {
      Result<CentreIterate> result =
          round == 1 && !median
              ? here.approach(SampledHessian.secants(start, work.part(0, 0)))
              : here.descend(0);
      if (median) {
        result = atNearestRow(result).orElse(result);
      }
      CentreIterate found = result.iterate();
      TangentSpace space = sample.spaceAt(end(result));
      double scale = here.scale;
      here = iterate(found.logs.checkedFrom(space, found.scale, work.nextPass()));
      // A median's start may have lain among outliers, whose scale made the search too coarse.
      boolean stands =
          result.stepLeft().isPresent()
              ? here.isStationary()
              : here.logs.spread() >= (1 - 1e-9) * found.logs.spread() - here.logs.floor()
                  && (!median || here.scale >= scale / 4);
      if (stands || round == MOST_ROUNDS) {
        return result.at(here, stands ? result.stop() : Stop.UNSETTLED);
      }
    }
  }

  /** The check takes the step that is left, which spares a pass through the rows. */
  private static double[] end(Result<CentreIterate> result) {
    CentreIterate last = result.iterate();
    try {
      return result.stepLeft().map(last.logs.base()::exp).orElseGet(last::point);
    } catch (GeometryException e) {
      return last.point();
    }
  }

  /** A median often lies on a row, at a kink that descent only creeps towards. */
  private Optional<Result<CentreIterate>> atNearestRow(Result<CentreIterate> result) {
    CentreIterate end = result.iterate();
    int nearest =
        IntStream.range(0, sample.size())
            .boxed()
            .min(Comparator.comparingDouble(end.logs::distance))
            .orElseThrow();
    try {
      TangentSpace row = sample.manifold().at(sample.points()[nearest]);
      CentreIterate there = iterate(end.logs.from(row, Effort.FINE, end.scale, work.nextPass()));
      return Vectors.norm(there.gradient()) == 0 && there.objective <= (1 + TIE) * end.objective
          ? Optional.of(result.at(there, Stop.CONVERGED))
          : Optional.empty();
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }

  private CentreIterate iterate(Logs logs) {
    return new CentreIterate(logs, median, sample.cold(Effort.FINE), work);
  }
}
