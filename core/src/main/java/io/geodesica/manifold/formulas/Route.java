package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A polygon in the coordinates from an origin to a goal: a start for straightening.
 *
 * @param vertices its corners. They run on through a period, so the last may be a copy of the goal.
 */
record Route(List<Vertex> vertices) {
  /** A corner, and the length of the route up to it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Vertex(double[] point, double distance) {}

  /** A leg takes at most this share of the route. */
  private static final double LONGEST_LEG = 0.3;

  private static final int PARTS = 8;
  private static final int HALVINGS = 2;
  private static final int MOST_FAILURES = 64;
  private static final int MOST_LEGS = 128;

  /** The route through these points, whose length is infinite if it leaves the manifold. */
  static Route through(Ruler ruler, List<double[]> points) {
    List<Vertex> vertices = new ArrayList<>(List.of(new Vertex(points.get(0), 0)));
    for (double[] point : points.subList(1, points.size())) {
      Vertex last = vertices.get(vertices.size() - 1);
      vertices.add(new Vertex(point, last.distance + ruler.length(last.point, point, HALVINGS)));
    }
    return new Route(vertices);
  }

  /** The route that follows a geodesic nearly to its end, and then turns to a goal near there. */
  static Route along(FormulaManifold manifold, Frame origin, double[] aim, double[] goal) {
    List<Vertex> vertices = new ArrayList<>(List.of(new Vertex(origin.point(), 0)));
    Flow flow = new Flow(manifold.spray, 0, List.of());
    double[] velocity = origin.tangent(Vectors.times(1.0 / PARTS, aim));
    for (int k = 1; k < PARTS; k++) {
      Flow.End end = flow.follow(vertices.get(k - 1).point, velocity, new double[0][], 1e-4);
      vertices.add(new Vertex(end.point(), k * Vectors.norm(aim) / PARTS));
      velocity = end.velocity();
    }
    Vertex last = vertices.get(PARTS - 1);
    double[] copy = manifold.domain.near(goal, last.point);
    vertices.add(
        new Vertex(copy, last.distance + manifold.ruler.length(last.point, copy, HALVINGS)));
    return new Route(vertices);
  }

  double length() {
    return vertices.get(vertices.size() - 1).distance;
  }

  /**
   * A broken geodesic with its corners on the route, and no longer than it.
   *
   * @throws GeometryException if some part of the route, however short, has no geodesic
   */
  BrokenGeodesic broken(FormulaManifold manifold, Frame origin, Frame goal) {
    Joiner joiner = new Joiner(manifold, LONGEST_LEG * length());
    joiner.join(origin, goal, vertices);
    return BrokenGeodesic.of(manifold, joiner.legs);
  }

  /** Halves a route until each part can be shot. */
  private static final class Joiner {
    private final FormulaManifold manifold;
    private final double longest;
    private final List<Leg> legs = new ArrayList<>();
    private int failures;

    Joiner(FormulaManifold manifold, double longest) {
      this.manifold = manifold;
      this.longest = longest;
    }

    void join(Frame from, Frame to, List<Vertex> part) {
      Vertex first = part.get(0);
      Vertex last = part.get(part.size() - 1);
      double length = last.distance - first.distance;
      if (legs.size() > MOST_LEGS) {
        throw Shooting.notFound();
      }
      if (length <= longest) {
        try {
          legs.add(leg(from, to, Vectors.minus(last.point, first.point), length));
          return;
        } catch (GeometryException e) {
          if (++failures > MOST_FAILURES) {
            throw e;
          }
        }
      }
      List<Vertex> all = part.size() > 2 ? part : halved(first.point, last.point);
      int half = 1;
      while (half < all.size() - 2 && all.get(half + 1).distance <= first.distance + length / 2) {
        half++;
      }
      Frame corner = manifold.settled(all.get(half).point);
      join(from, corner, all.subList(0, half + 1));
      join(corner, to, all.subList(half, all.size()));
    }

    private Leg leg(Frame from, Frame to, double[] change, double length) {
      double[] departure = along(from, change, length);
      Leg leg =
          Leg.shoot(manifold, from, to, departure, along(to, change, length), Straightening.COARSE);
      if (leg.length() > 1.03 * length || leg.focus() > BrokenGeodesic.MOST_FOCUS) {
        throw Shooting.notFound();
      }
      return leg;
    }

    private static double[] along(Frame frame, double[] change, double length) {
      return Vectors.times(length, Vectors.normalized(frame.vector(change)));
    }

    private List<Vertex> halved(double[] from, double[] to) {
      return manifold
          .ruler
          .middle(from, to)
          .map(middle -> through(manifold.ruler, List.of(from, middle, to)))
          .filter(route -> Double.isFinite(route.length()))
          .orElseThrow(Shooting::notFound)
          .vertices;
    }
  }
}
