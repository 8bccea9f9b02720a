package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Optional;

/**
 * The geodesic with the least residual, through any point: the first component of Geodesic PCA
 * (Huckemann and Ziezold 2006).
 *
 * @param logs the sample as seen from the mean of its projections on the geodesic
 */
@SuppressWarnings("ArrayRecordComponent")
public record FreeGeodesic(Logs logs, double[] direction, boolean converged) {
  private static final int SCOUTING_ROWS = 200;
  private static final int MOST_CENTRINGS = 20;

  /**
   * Starts from the best geodesic through the base of these Logs, and never does worse than that.
   *
   * @throws RowFailures if some rows have no projection on that one
   */
  public static FreeGeodesic fit(Logs logs, Spectrum axes, Work work) {
    ExactPga fixed = ExactPga.fit(logs, axes, 1, Criterion.RESIDUAL, work.part(0, 0.3));
    double[] direction = fixed.directions()[0];
    Work search = work.part(0.3, 1, "Moving the base point");
    double bound = fixed.projections().residual() + logs.noise(Effort.FINE);
    try {
      // At this speed, steps in the point and in the velocity move the geodesic about as far.
      double[] velocity = Vectors.times(Math.sqrt(axes.values()[0]), direction);
      GeodesicProblem problem = problem(logs, Effort.FINE, search);
      GeodesicIterate start =
          sideStart(logs, axes, velocity, search)
              .map(side -> problem.at(side.base, side.velocity))
              .filter(side -> side.value() < fixed.projections().residual())
              .orElseGet(() -> problem.at(logs.base(), velocity));
      Result<GeodesicIterate> best = problem.descend(start);
      return centred(logs, best, bound, search).orElse(new FreeGeodesic(logs, direction, false));
    } catch (RowFailures | GeometryException e) {
      return new FreeGeodesic(logs, direction, false);
    }
  }

  /** The geodesic through the mean can be a saddle, as for a ring of points around a pole. */
  private static Optional<GeodesicIterate> sideStart(
      Logs logs, Spectrum axes, double[] velocity, Work work) {
    if (axes.size() < 2) {
      return Optional.empty();
    }
    GeodesicProblem scouts = problem(logs.thinned(SCOUTING_ROWS), Effort.ROUGH, work.part(0, 0));
    GeodesicIterate home = scouts.at(logs.base(), velocity);
    double lowest = scouts.descend(home).iterate().value() - logs.noise(Effort.ROUGH);
    Optional<GeodesicIterate> best = Optional.empty();
    for (int side : new int[] {1, -1}) {
      double[] aside = Vectors.times(side * Math.sqrt(axes.values()[1]), axes.vectors()[1]);
      Optional<GeodesicIterate> end =
          home.move(Vectors.joined(aside, new double[aside.length]))
              .map(move -> scouts.descend(move.destination()).iterate());
      if (end.isPresent() && end.get().value() < lowest) {
        best = end;
        lowest = end.get().value() - logs.noise(Effort.ROUGH);
      }
    }
    return best;
  }

  /**
   * Slides the base to the mean of the scores; again, if rows then project the other way round.
   * Empty if the residual ends above the bound.
   */
  private static Optional<FreeGeodesic> centred(
      Logs start, Result<GeodesicIterate> found, double bound, Work work) {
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
        return Optional.of(new FreeGeodesic(logs, direction, central && found.converged()))
            .filter(unused -> onto.residual() <= bound);
      }
      Geodesic slide = base.geodesic(Vectors.times(mean, direction));
      point = slide.end();
      velocity = Vectors.times(Vectors.norm(velocity) / mean, slide.endVelocity());
    }
  }

  private static GeodesicProblem problem(Logs logs, Effort effort, Work work) {
    return new GeodesicProblem(logs, Timing.projected(logs), effort, work);
  }
}
