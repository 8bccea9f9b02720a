package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;

/**
 * Straightens routes between two points into geodesics, and takes the shortest. The routes come
 * from a {@link Lattice} and, where that cannot serve, from {@link Detours}; a {@link Fan} is the
 * last resort. This is a search, not a proof. For one use.
 */
final class GlobalSearch {
  /** A route on a lattice is at most this many times as long as the geodesic that it follows. */
  private static final double ROUTE_EXCESS = 1.15;

  private static final int MOST_ROUTES = 12;

  private final FormulaManifold manifold;
  private final Frame origin;
  private final Frame goal;
  private final Effort effort;
  private final Detours detours;
  private final Contest contest;

  GlobalSearch(FormulaManifold manifold, Frame origin, Frame goal, Effort effort) {
    this.manifold = manifold;
    this.origin = origin;
    this.goal = goal;
    this.effort = effort;
    this.detours = new Detours(manifold, origin, goal);
    this.contest = new Contest(manifold, origin, goal, effort);
  }

  /** The known geodesic, unless a shorter one turns up. */
  Found against(Way known) {
    contest.enter(known);
    return search();
  }

  /**
   * The shortest geodesic where plain shooting failed. If none turns up, its failure stands.
   *
   * @param lastAim that of a geodesic to a goal nearby, which is then the first route
   */
  Found without(GeometryException shootingFailure, Optional<double[]> lastAim) {
    contest.note(shootingFailure);
    lastAim.flatMap(this::after).ifPresent(contest::enter);
    if (contest.isEmpty() && (origin.dimension() > 2 || manifold.spray.features.isEmpty())) {
      detours.shortest().ifPresent(contest::enter);
    }
    if (contest.isEmpty()) {
      return search();
    }
    boolean enough = lastAim.isPresent() && !effort.thorough();
    return enough || manifold.surveys.settle(origin, goal, contest.shortest())
        ? contest.winner()
        : search();
  }

  /** Unless the effort is thorough, only routes that are sure to gain are straightened. */
  private Found search() {
    Optional<Corridor> corridor = manifold.lattices.corridor(origin, goal, contest.shortest());
    corridor.ifPresent(this::searchIn);
    boolean served =
        !contest.isEmpty() && corridor.filter(c -> isPromising(c.shortest())).isPresent();
    if (effort.thorough() || contest.isEmpty()) {
      List<Route> more =
          served
              ? detours.roundPeriods(contest.shortest())
              : detours.shorterThan(contest.shortest());
      more.forEach(contest::enter);
    }
    if (contest.isEmpty()
        || (effort.thorough() && corridor.filter(Corridor::isFrayed).isPresent())) {
      sendRays();
    }
    return contest.winner();
  }

  private void searchIn(Corridor corridor) {
    double excess = effort.thorough() ? ROUTE_EXCESS : 1;
    for (int i = 0; i < MOST_ROUTES; i++) {
      Optional<Route> route = corridor.nextRoute(excess * contest.shortest());
      if (route.isEmpty()) {
        break;
      }
      contest.enter(route.get());
    }
  }

  private Optional<Route> after(double[] aim) {
    try {
      return Optional.of(Route.along(manifold, origin, aim, goal.point()));
    } catch (GeometryException e) {
      // Followed roughly, a geodesic that grazes an edge may cross it.
      return Optional.empty();
    }
  }

  private boolean isPromising(double routeLength) {
    return routeLength < ROUTE_EXCESS * contest.shortest();
  }

  private void sendRays() {
    Fan fan = new Fan(manifold, origin, goal, effort);
    double[] straight = origin.measure(manifold.domain.change(origin.point(), goal.point()));
    Optional<Way> leader = contest.leader();
    Optional<Way> found =
        leader.isPresent()
            ? fan.shorterThan(leader.get())
            : fan.shortest(4 * Vectors.norm(straight));
    found.ifPresent(contest::enter);
  }
}
