package io.geodesica.analysis;

import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.statistics.ExactPga;
import io.geodesica.statistics.Projector.Projection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The geometry behind an outcome's tables, from which its report is drawn. It refers to what the
 * analysis holds anyway, and copies nothing. Functions take a usable row of the input. Internal:
 * not for other programs.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Findings {
  Cloud cloud();

  /** The input's usable rows, as points. */
  final class Cloud {
    private final Points points;

    Cloud(Points points) {
      this.points = points;
    }

    public Manifold manifold() {
      return points.manifold();
    }

    /** The row that stands for the conventions of the input's columns. */
    public double[] reference() {
      return points.reference();
    }

    /** Ascending. */
    public int[] rows() {
      return points.statuses.usable().toArray();
    }

    public boolean isUsable(int row) {
      return points.statuses.isUsable(row);
    }

    public double[] point(int row) {
      return points.point(row);
    }
  }

  /**
   * A mean or median for each group that has one.
   *
   * @param group the column that makes the groups
   */
  record Centres(
      Cloud cloud,
      boolean median,
      @Nullable String group,
      List<Centre> centres,
      IntToDoubleFunction distance)
      implements Findings {}

  /**
   * One group's centre.
   *
   * @param row the point in the input's columns
   * @param members the group's rows, usable or not
   */
  record Centre(@Nullable String label, double[] row, int[] members, boolean converged) {}

  /** Orthonormal directions at a point. */
  record Axes(TangentSpace base, double[][] directions) {}

  /**
   * Principal geodesics.
   *
   * @param variances the mean square of each score
   * @param total the mean squared distance from the linearized base point
   */
  record Pga(
      Cloud cloud,
      Axes axes,
      double[] variances,
      double total,
      IntFunction<Projection> projection,
      Optional<Exact> exact)
      implements Findings {}

  /** What exact PGA adds. */
  record Exact(Objective objective, List<ExactPga.Component> components, Axes linearized) {}
}
