package io.geodesica.statistics;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** Which point of a geodesic answers for each row. Regression and Geodesic PCA differ only here. */
interface Timing {
  /**
   * A row's time on the geodesic, and a hint for the way from there to the row.
   *
   * @param walls the edge that holds it there, if any
   */
  record Foot(double time, Hint hint, List<Wall> walls) {}

  /** The foot points on one geodesic. */
  interface Feet {
    Foot of(int row, Hint last);
  }

  Feet along(TangentSpace base, double[] velocity, Effort effort);

  /** Each row has its own time, whatever the geodesic. */
  static Timing given(double[] times) {
    return (base, velocity, effort) -> (row, last) -> new Foot(times[row], last, List.of());
  }

  /**
   * Each row has its foot at its projection. The distance is least there, so the time needs no
   * gradient.
   */
  static Timing projected(Logs logs) {
    return (base, velocity, effort) -> {
      double speed = Vectors.norm(velocity);
      Projector projector =
          new Projector(base, new double[][] {Vectors.normalized(velocity)}, effort);
      return (row, last) -> {
        double[] point = logs.sample().points()[row];
        double[] log = Logs.way(base, point, logs.hints()[row], Effort.ROUGH).vector();
        Descent descent = projector.descend(point, log, projector.linearized(log), 1, last);
        return new Foot(
            descent.projection().scores()[0] / speed, descent.local().hint(), descent.walls());
      };
    };
  }
}
