package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Minimizer.Result;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Rough descents on a thinned sample, which tell where a free geodesic is worth seeking. */
final class FreeGeodesicMultistart {
  private static final int SUBSAMPLE = 200;
  private static final int PAIRED_ROWS = 24;
  private static final int MOST_DESCENTS = 32;

  private final GeodesicProblem problem;
  private final Spectrum axes;
  private final List<GeodesicIterate> ends = new ArrayList<>();
  private int passes;

  FreeGeodesicMultistart(Logs logs, Spectrum axes, Work work) {
    Logs few = logs.thinned(SUBSAMPLE);
    this.problem = new GeodesicProblem(few, Timing.projected(few), Effort.ROUGH, work);
    this.axes = axes;
    passes = few.sample().affordablePasses();
  }

  /**
   * The optima that beat or rival the one near this geodesic through the base, the best first.
   *
   * @param wide whether to try geodesics through pairs of rows too
   */
  List<GeodesicIterate> rivals(double[] velocity, boolean wide) {
    GeodesicIterate start = problem.at(problem.logs().base(), velocity);
    GeodesicIterate home = problem.descend(start).iterate();
    // The geodesic through the mean can be a saddle, as for a ring of points around a pole.
    for (int side : new int[] {1, -1}) {
      double[] aside = Vectors.times(side * Math.sqrt(axes.values()[1]), axes.vectors()[1]);
      start
          .move(Vectors.joined(aside, new double[aside.length]))
          .ifPresent(move -> visit(move.destination()));
    }
    if (wide) {
      for (GeodesicIterate chord : chords(Vectors.norm(velocity))) {
        if (passes > 0) {
          visit(chord);
        }
      }
    }
    double noise = problem.logs().noise(Effort.ROUGH);
    return ends.stream()
        .filter(end -> end.value() < home.value() - noise || home.hasRival(end))
        .sorted(Comparator.comparingDouble(GeodesicIterate::value))
        .toList();
  }

  private void visit(GeodesicIterate start) {
    Result<GeodesicIterate> end = problem.descend(start);
    passes -= end.evaluations();
    ends.add(end.iterate());
  }

  /** The best of the geodesics through two rows. */
  private List<GeodesicIterate> chords(double speed) {
    int rows = (int) Math.min(PAIRED_ROWS, Math.sqrt(Math.max(0, passes) / 2.0));
    double[][] points = problem.logs().sample().thinned(Math.max(1, rows)).points();
    List<GeodesicIterate> chords = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++, passes--) {
        chord(points[i], points[j], speed).ifPresent(chords::add);
      }
    }
    chords.sort(Comparator.comparingDouble(GeodesicIterate::value));
    return chords.subList(0, Math.min(MOST_DESCENTS, chords.size()));
  }

  private Optional<GeodesicIterate> chord(double[] one, double[] other, double speed) {
    try {
      TangentSpace start = problem.logs().sample().manifold().at(one);
      double[] way = start.log(other);
      if (Vectors.norm(way) <= problem.logs().error(Effort.ROUGH)) {
        return Optional.empty();
      }
      Geodesic half = start.geodesic(Vectors.times(0.5, way));
      return Optional.of(
          problem.at(half.end(), Vectors.times(speed, Vectors.normalized(half.endVelocity()))));
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }
}
