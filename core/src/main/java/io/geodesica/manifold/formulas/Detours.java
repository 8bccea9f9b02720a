package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Routes that need no lattice, and so serve in any dimension: straight to the goal and to its
 * copies by periods, and by way of one point to the side.
 */
final class Detours {
  /** How far aside the points lie, as shares of the straight way. */
  private static final double[] OFFSETS = {0.12, 0.25, 0.5, 1};

  private static final int DIRECTIONS = 24;
  private static final int MOST_ROUTES = 6;

  /** A route that is this many times as long as a geodesic is unlikely to straighten below it. */
  private static final double HOPELESS = 1.5;

  private final FormulaManifold manifold;
  private final Frame origin;
  private final double[] goal;
  private final double[] straight;

  Detours(FormulaManifold manifold, Frame origin, Frame goal) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = manifold.domain.near(goal.point(), origin.point());
    this.straight = Vectors.minus(this.goal, origin.point());
  }

  /** The shortest route that does not go round a period. */
  Optional<Route> shortest() {
    return promising(sideways(), Double.POSITIVE_INFINITY).stream().findFirst();
  }

  /** The most promising routes of both kinds, given the length of a known geodesic. */
  List<Route> shorterThan(double known) {
    List<Route> routes = new ArrayList<>(roundPeriods(known));
    List<Route> chosen = new ArrayList<>();
    for (Route route : promising(sideways(), known)) {
      if (chosen.size() < MOST_ROUTES && chosen.stream().allMatch(other -> apart(route, other))) {
        chosen.add(route);
      }
    }
    routes.addAll(chosen);
    return routes;
  }

  /**
   * Straight routes to other copies of the goal. In a skewed metric the copy that is nearest in
   * each coordinate is not the nearest, so copies are tried for as long as that brings them nearer.
   */
  List<Route> roundPeriods(double known) {
    List<double[]> changes = new ArrayList<>(List.of(straight));
    double[] nearest = straight;
    for (double[] last = null; last != nearest; ) {
      last = nearest;
      for (double[] shift : shifts()) {
        double[] change = Vectors.plus(last, 1, shift);
        if (changes.stream().allMatch(other -> isOtherCopy(change, other))) {
          changes.add(change);
          nearest = size(change) < size(nearest) ? change : nearest;
        }
      }
    }
    double limit = HOPELESS * size(nearest);
    List<Route> routes =
        changes.stream().skip(1).filter(change -> size(change) < limit).map(this::direct).toList();
    return promising(routes, known).stream().limit(MOST_ROUTES).toList();
  }

  /** Shifts by a period of one coordinate or of two, either way. */
  private List<double[]> shifts() {
    List<double[]> shifts = new ArrayList<>();
    for (int i = 0; i < straight.length; i++) {
      double period = manifold.domain.period(i);
      if (period > 0) {
        double[] axis = Vectors.times(period, Vectors.axis(straight.length, i));
        for (double[] other : List.copyOf(shifts)) {
          if (IntStream.range(0, i).filter(j -> other[j] != 0).count() == 1) {
            shifts.addAll(List.of(Vectors.plus(other, 1, axis), Vectors.plus(other, -1, axis)));
          }
        }
        shifts.addAll(List.of(axis, Vectors.times(-1, axis)));
      }
    }
    return shifts;
  }

  private boolean isOtherCopy(double[] change, double[] other) {
    return IntStream.range(0, change.length)
        .anyMatch(i -> Math.abs(change[i] - other[i]) > manifold.domain.period(i) / 2);
  }

  /** Routes by way of the middle, and of points beside it. */
  private List<Route> sideways() {
    List<double[]> corners = new ArrayList<>(List.of(Vectors.between(origin.point(), goal)));
    double size = size(straight);
    for (double[] aside : across()) {
      for (double offset : OFFSETS) {
        corners.add(Vectors.plus(corners.get(0), offset * size, origin.tangent(aside)));
      }
    }
    return corners.stream()
        .flatMap(corner -> manifold.form.near(corner, size).stream())
        .filter(manifold.domain::contains)
        .map(corner -> Route.through(manifold.ruler, List.of(origin.point(), corner, goal)))
        .toList();
  }

  /** Unit vectors square to the straight way, by the reflection that takes the last axis to it. */
  private List<double[]> across() {
    int last = origin.dimension() - 1;
    double[] mirror = origin.vector(straight);
    mirror[last] += Math.copySign(Vectors.norm(mirror) + 1e-12 * size(straight), mirror[last]);
    double[] normal = Vectors.normalized(mirror);
    return Arrays.stream(last == 0 ? new double[0][] : Directions.spread(last, DIRECTIONS))
        .map(direction -> Arrays.copyOf(direction, last + 1))
        .map(vector -> Vectors.plus(vector, -2 * Vectors.dot(vector, normal), normal))
        .toList();
  }

  /** Whether two detours' corners are far enough apart to lead to different geodesics. */
  private boolean apart(Route one, Route other) {
    double[] gap = Vectors.minus(one.vertices().get(1).point(), other.vertices().get(1).point());
    return size(gap) > 0.2 * size(straight);
  }

  private Route direct(double[] change) {
    double[] end = Vectors.plus(goal, 1, Vectors.minus(change, straight));
    return Route.through(manifold.ruler, List.of(origin.point(), end));
  }

  private double size(double[] change) {
    return Vectors.norm(origin.measure(change));
  }

  private static List<Route> promising(List<Route> routes, double known) {
    return routes.stream()
        .filter(route -> route.length() < HOPELESS * known)
        .sorted(Comparator.comparingDouble(Route::length))
        .toList();
  }
}
