package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Stop;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Verdict.Rival;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The geodesic with the least residual, through any point: the first component of Geodesic PCA
 * (Huckemann and Ziezold 2006).
 *
 * <p>It minimises {@code mean min_t d(Exp_p(t v), x)^2} over p and unit v.
 *
 * @param logs the sample as seen from the mean of its projections on the geodesic
 */
@SuppressWarnings("ArrayRecordComponent")
public record FreeGeodesic(Logs logs, double[] direction, Verdict verdict) {
  private static final int MOST_RIVALS = 3;
  private static final int MOST_CENTRINGS = 20;
  private static final int MOST_ROUNDS = 4;

  /** Data are wide if curvature changes their residual by this share of the eigenvalues' gap. */
  private static final double WIDE = 0.01;

  /** A descent's end, and the same geodesic from the middle of its rows. */
  private record End(GeodesicIterate iterate, FreeGeodesic centred, double residual) {}

  /**
   * Starts from the best geodesic through the base of these Logs, and never does worse than that.
   */
  public static FreeGeodesic fit(Logs logs, Spectrum axes, Work work) {
    ExactPga.Component fixed =
        ExactPga.fit(logs, axes, 1, Criterion.RESIDUAL, work.part(0, 0.3)).components().get(0);
    Work search = work.part(0.3, 1, "Moving the base point");
    // At this speed, steps in the point and in the velocity move the geodesic about as far.
    double[] velocity = Vectors.times(Math.sqrt(axes.values()[0]), fixed.direction());
    List<End> ends = new ArrayList<>();
    descend(logs, logs.base(), velocity, search).ifPresent(ends::add);
    for (GeodesicIterate rival : rivals(logs, axes, fixed, velocity, search.part(0, 0))) {
      descend(logs, rival.base, rival.velocity, search).ifPresent(ends::add);
    }
    double noise = logs.noise(Effort.FINE);
    double least = ends.stream().mapToDouble(End::residual).reduce(fixed.residual(), Math::min);
    Optional<End> best = ends.stream().filter(end -> end.residual <= least + noise).findFirst();
    if (best.isEmpty()) {
      Stop stop = ends.isEmpty() ? Stop.EDGE : Stop.UNSETTLED;
      return new FreeGeodesic(logs, fixed.direction(), fixed.verdict().with(stop));
    }
    FreeGeodesic found = best.get().centred;
    boolean contested = ends.stream().anyMatch(end -> best.get().iterate.hasRival(end.iterate));
    return new FreeGeodesic(
        found.logs,
        found.direction,
        new Verdict(found.verdict.stop(), contested ? Rival.CLOSE : Rival.NONE));
  }

  private static List<GeodesicIterate> rivals(
      Logs logs, Spectrum axes, ExactPga.Component fixed, double[] velocity, Work work) {
    if (axes.size() < 2) {
      return List.of();
    }
    double bend = Math.abs(fixed.linearizedResidual() - (logs.variance() - axes.values()[0]));
    boolean wide = logs.reachesRightAngle() || bend > WIDE * (axes.values()[0] - axes.values()[1]);
    try {
      return GeodesicIterate.promising(
          new FreeGeodesicMultistart(logs, axes, work).rivals(velocity, wide), MOST_RIVALS);
    } catch (RowFailures e) {
      return List.of();
    }
  }

  /** Descends, and again if rows project elsewhere once the base is in their middle. */
  private static Optional<End> descend(Logs logs, TangentSpace base, double[] velocity, Work work) {
    End best = null;
    try {
      Result<GeodesicIterate> found = descent(logs, base, velocity, work);
      for (int round = 1; ; round++) {
        End end = centred(logs, found, work);
        if (best == null || end.residual <= best.residual + logs.noise(Effort.FINE)) {
          best = end;
        }
        FreeGeodesic line = end.centred;
        if (line.verdict.stop() != Stop.UNSETTLED || round == MOST_ROUNDS) {
          break;
        }
        double[] onwards = Vectors.times(Vectors.norm(velocity), line.direction);
        found = descent(line.logs, line.logs.base(), onwards, work);
      }
    } catch (RowFailures | GeometryException e) {
      // A geodesic from which some rows cannot be reached is no answer, and costs no row.
    }
    return Optional.ofNullable(best);
  }

  private static Result<GeodesicIterate> descent(
      Logs logs, TangentSpace base, double[] velocity, Work work) {
    GeodesicProblem problem = new GeodesicProblem(logs, Timing.projected(logs), Effort.FINE, work);
    return problem.descend(problem.at(base, velocity));
  }

  /** Slides the base to the mean of the scores; again, if rows then project the other way round. */
  private static End centred(Logs start, Result<GeodesicIterate> found, Work work) {
    Sample sample = start.sample();
    TangentSpace point = found.iterate().base;
    double[] velocity = found.iterate().velocity;
    for (int round = 1; ; round++) {
      TangentSpace base = point == start.base() ? point : sample.spaceAt(point.point());
      double[] direction = Vectors.normalized(Sample.sameVector(velocity, point, base));
      Logs logs = base == start.base() ? start : Logs.at(sample, base, work.nextPass());
      Projections onto = Projections.onto(new double[][] {direction}, logs, work.nextPass());
      double mean = 0;
      for (int row = 0; row < sample.size(); row++) {
        mean += sample.weights()[row] * onto.rows()[row].scores()[0];
      }
      boolean central = Math.abs(mean) <= logs.error(Effort.FINE);
      if (central || round == MOST_CENTRINGS) {
        double change = Math.abs(onto.residual() - found.iterate().value());
        boolean stands = central && change <= 10 * logs.noise(Effort.FINE);
        Verdict verdict = Verdict.CERTAIN.with(stands ? found.stop() : Stop.UNSETTLED);
        return new End(
            found.iterate(), new FreeGeodesic(logs, direction, verdict), onto.residual());
      }
      Geodesic slide = base.geodesic(Vectors.times(mean, direction));
      point = slide.end();
      velocity = Vectors.times(Vectors.norm(velocity) / mean, slide.endVelocity());
    }
  }
}
