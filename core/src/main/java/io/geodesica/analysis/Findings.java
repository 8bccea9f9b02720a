package io.geodesica.analysis;

import io.geodesica.analysis.anova.Grouping;
import io.geodesica.analysis.pga.ModelData;
import io.geodesica.analysis.rows.Points;
import io.geodesica.curvature.Scan;
import io.geodesica.curvature.Scanner;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.statistics.ConfidenceRegion;
import io.geodesica.statistics.ExactPga;
import io.geodesica.statistics.KMeans;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Nearest;
import io.geodesica.statistics.Projector.Projection;
import io.geodesica.statistics.Resultant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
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

    /** The names under which points are written. */
    public List<String> columns() {
      return points.columns.names();
    }

    /** The row that stands for the conventions of the input's columns. */
    public double[] reference() {
      return points.reference();
    }

    /** Ascending. */
    public int[] rows() {
      return points.statuses.usableRows();
    }

    public boolean isUsable(int row) {
      return points.statuses.isUsable(row);
    }

    public double[] point(int row) {
      return points.point(row);
    }
  }

  /** Nothing but the rows. */
  record Plain(Cloud cloud) implements Findings {}

  /** Rows with their scores on a model that may have been fitted to others. */
  record Scored(Cloud cloud, ModelData model, Axes axes, IntFunction<Projection> projection)
      implements Findings {}

  /**
   * A mean or median for each group that has one.
   *
   * @param group the column that makes the groups
   * @param level that of the confidence regions, or 0 if none was asked for
   */
  record Centres(
      Cloud cloud,
      boolean median,
      @Nullable String group,
      List<Centre> centres,
      IntToDoubleFunction distance,
      double level)
      implements Findings {
    public Centres(
        Cloud cloud,
        boolean median,
        @Nullable String group,
        List<Centre> centres,
        IntToDoubleFunction distance) {
      this(cloud, median, group, centres, distance, 0);
    }
  }

  /**
   * One group's centre.
   *
   * @param row the point in the input's columns
   * @param members the group's rows, usable or not
   * @param resultants of directions, axes or angles, where they were asked for
   */
  record Centre(
      @Nullable String label,
      double[] row,
      int[] members,
      boolean converged,
      Optional<ConfidenceRegion> region,
      List<Resultant> resultants) {
    public Centre(
        @Nullable String label,
        double[] row,
        int[] members,
        boolean converged,
        Optional<ConfidenceRegion> region) {
      this(label, row, members, converged, region, List.of());
    }

    public Centre(@Nullable String label, double[] row, int[] members, boolean converged) {
      this(label, row, members, converged, Optional.empty(), List.of());
    }
  }

  /**
   * An analysis of variance.
   *
   * @param index a row's place among the Logs
   * @param grouping the finest that a term makes
   */
  record Comparison(
      Cloud cloud,
      Logs logs,
      IntUnaryOperator index,
      int permutations,
      List<Effect> effects,
      Optional<Grouping> grouping)
      implements Findings {}

  /** A term's share of the total sum of squares. */
  record Effect(String term, double share) {}

  /**
   * Rows with their nearest centres.
   *
   * @param names the label of each centre
   * @param search how the centres were found, unless they were given
   */
  record Classes(
      Cloud cloud,
      List<String> names,
      List<TangentSpace> centres,
      IntFunction<Nearest> nearest,
      Optional<KMeans> search)
      implements Findings {}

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

  /** The curvature over all planes, and in a row's own if there is one. */
  record Curvature(
      Cloud cloud, IntFunction<Curvatures> range, IntFunction<OptionalDouble> sectional)
      implements Findings {}

  /** One geodesic of a scan, with its direction as the user's columns hold it. */
  record Ray(double[] direction, Scan scan, Scanner.Profile profile) {}

  /**
   * A scan for conjugate points.
   *
   * @param steps into how many a profile cuts the length
   * @param bound on the injectivity radius; infinite where there is none
   */
  record Conjugates(
      Cloud cloud, double length, int steps, IntFunction<List<Ray>> rays, IntToDoubleFunction bound)
      implements Findings {}

  /** Several slopes that were fitted together, and each row's fitted point. */
  record Trends(Cloud cloud, List<Trend> trends, IntFunction<double[]> fitted)
      implements Findings {}

  /**
   * A geodesic fitted to a predictor.
   *
   * @param mean the predictor's, at which the geodesic is at its base
   * @param velocity per unit of the predictor
   */
  record Trend(
      Cloud cloud,
      String predictor,
      double mean,
      TangentSpace base,
      double[] velocity,
      OptionalDouble rSquared,
      boolean converged,
      IntToDoubleFunction value,
      IntToDoubleFunction distance)
      implements Findings {}
}
