package io.geodesica.statistics;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tangent plane of an edge, as a bound on a subspace's scores.
 *
 * @param normal outwards, in the whole tangent space
 * @param slopes its part in the subspace
 * @param contact the scores at which the plane touches the edge
 * @param force the Lagrange multiplier with which it holds a projection back
 */
@SuppressWarnings("ArrayRecordComponent")
record Wall(double[] normal, double[] slopes, double[] contact, double force) {
  /** Keeps the equations regular where two walls are nearly one. */
  private static final double RIDGE = 1e-12;

  /** How far inside these scores lie. */
  double room(double[] scores) {
    return Vectors.dot(slopes, Vectors.minus(contact, scores));
  }

  /**
   * The walls that stop a Newton step, with their forces. This solves the dual of the quadratic
   * programme by Lawson and Hanson's active sets.
   *
   * @param goal the scores that the step would reach without walls
   */
  static List<Wall> stopping(List<Wall> walls, Cholesky hessian, double[] goal) {
    List<Wall> active = List.of();
    List<Wall> idle = new ArrayList<>(walls);
    for (int round = 0; round < 3 * walls.size() && !idle.isEmpty(); round++) {
      double[] reached = pushed(active, hessian, goal);
      Wall worst =
          idle.stream().min(Comparator.comparingDouble(w -> w.room(reached))).orElseThrow();
      if (worst.room(reached) >= 0) {
        break;
      }
      idle.remove(worst);
      List<Wall> tried = new ArrayList<>(active);
      tried.add(worst);
      active = balanced(tried, hessian, goal);
      while (active.stream().anyMatch(wall -> wall.force < 0)) {
        idle.add(tried.remove(firstToLetGo(tried, active)));
        active = balanced(tried, hessian, goal);
      }
    }
    return active;
  }

  /** The goal, moved by these walls' forces. */
  static double[] pushed(List<Wall> walls, Cholesky hessian, double[] goal) {
    double[] push = new double[goal.length];
    walls.forEach(wall -> Vectors.addTo(push, wall.force, wall.slopes));
    return Vectors.minus(goal, hessian.solve(push));
  }

  /** The same walls, with the forces that move the goal onto all of them. */
  static List<Wall> balanced(List<Wall> walls, Cholesky hessian, double[] goal) {
    if (walls.isEmpty()) {
      return List.of();
    }
    double[][] slopes = walls.stream().map(Wall::slopes).toArray(double[][]::new);
    double[][] gram = new double[slopes.length][];
    for (int i = 0; i < gram.length; i++) {
      gram[i] = Vectors.dots(slopes, hessian.solve(slopes[i]));
      gram[i][i] *= 1 + RIDGE;
    }
    double[] forces =
        Cholesky.of(gram, Double.MIN_NORMAL)
            .orElseThrow(() -> new GeometryException("The edge has no tangent plane"))
            .solve(walls.stream().mapToDouble(wall -> -wall.room(goal)).toArray());
    return IntStream.range(0, forces.length)
        .mapToObj(i -> new Wall(walls.get(i).normal, slopes[i], walls.get(i).contact, forces[i]))
        .toList();
  }

  /** The same plane, moved to pass through the origin. */
  Wall throughOrigin() {
    return new Wall(normal, slopes, new double[slopes.length], 0);
  }

  /** Of the forces that turn negative on the way to the new ones, the first to reach 0. */
  private static int firstToLetGo(List<Wall> before, List<Wall> after) {
    return IntStream.range(0, after.size())
        .filter(i -> after.get(i).force < 0)
        .boxed()
        .min(Comparator.comparingDouble(i -> before.get(i).force / -after.get(i).force))
        .orElseThrow();
  }
}
