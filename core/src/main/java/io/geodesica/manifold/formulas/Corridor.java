package io.geodesica.manifold.formulas;

import io.geodesica.manifold.formulas.Tree.Branch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The nodes of a lattice by way of which two points are nearly as close as by any, and the distinct
 * routes through them. Trees grow from both points, and each node stands for the route that joins
 * its two branches (Abraham, Delling, Goldberg and Werneck, <i>Alternative Routes in Road
 * Networks</i>). For one use.
 */
final class Corridor {
  /** Routes are of interest up to this share above the shortest, since a lattice errs so much. */
  private static final double WINDOW = 0.12;

  /** Up to this share, the lattice cannot even tell whether a route is locally the shortest. */
  private static final double NOISE = 0.02;

  /** A node's branches in the origin's tree and in the goal's. */
  private record Via(Branch out, Branch home) {
    double length() {
      return out.length + home.length;
    }
  }

  private final Domain domain;
  private final Tree outward;
  private final Tree homeward;
  private final List<Via> vias = new ArrayList<>();

  /** By index, the nodes that lie beside a route and need no route of their own. */
  private final BitSet covered = new BitSet();

  /** The least length of the steps onto the lattice and off it, in which routes do not differ. */
  private final double access;

  /** The longest route of interest. */
  private double bound;

  /** The place among the vias from which to look for the next route. */
  private int next;

  /** The corridor between two points, given the length of some geodesic or else infinity. */
  Corridor(FormulaManifold manifold, Lattice lattice, Frame origin, Frame goal, double known) {
    this.domain = manifold.domain;
    outward = new Tree(lattice, manifold.form, origin);
    homeward = new Tree(lattice, manifold.form, goal);
    access = outward.radius() + homeward.radius();
    bound = access + (1 + 2 * WINDOW) * Math.max(known - access, known / 10);
  }

  /** Grows the trees. False if they reach the limit before they meet: the lattice is too fine. */
  boolean explore(int mostNodes) {
    int count = 0;
    // By turns, since one tree may have to cross far more nodes than the other to get as far.
    while (count < mostNodes && Math.min(outward.radius(), homeward.radius()) < bound) {
      count += grow(outward, homeward) + grow(homeward, outward);
    }
    vias.sort(Comparator.comparingDouble(Via::length));
    return count < mostNodes || !vias.isEmpty();
  }

  /** The length of the shortest route, or infinity. */
  double shortest() {
    return vias.isEmpty() ? Double.POSITIVE_INFINITY : vias.get(0).length();
  }

  /** Whether the trees met a fold that the lattice cannot follow. */
  boolean isFrayed() {
    return outward.isFrayed() || homeward.isFrayed();
  }

  /**
   * The shortest route that somewhere keeps apart from the earlier ones, if it is below a limit.
   */
  Optional<Route> nextRoute(double limit) {
    while (next < vias.size() && vias.get(next).length() <= Math.min(bound, limit)) {
      Via via = vias.get(next++);
      if (!covered.get(via.out.node.index) && mayBeShortest(via)) {
        return Optional.of(cover(via));
      }
    }
    return Optional.empty();
  }

  /** Settles a tree's next node. Gives 1 if a route of interest may pass there, and else 0. */
  private int grow(Tree tree, Tree other) {
    if (!(tree.radius() < bound)) {
      return 0;
    }
    Branch branch = tree.settleNext();
    Branch rest = other.to(branch.node);
    double length = branch.length + (rest == null ? other.lowerBound(branch.node) : rest.length);
    if (!(length < bound)) {
      return 0;
    }
    if (rest != null) {
      vias.add(tree == outward ? new Via(branch, rest) : new Via(rest, branch));
      bound = Math.min(bound, length + WINDOW * (length - access));
    }
    tree.growFrom(branch);
    return 1;
  }

  /**
   * A route that is locally the shortest has no kink at its node, so the nodes before and after it
   * stand for routes that are about as long.
   */
  private boolean mayBeShortest(Via via) {
    double excess = via.length() - shortest();
    double before = lengthBehind(via.out, homeward);
    double after = lengthBehind(via.home, outward);
    return excess <= NOISE * (shortest() - access)
        || via.length() - Math.min(before, after) <= 0.15 * excess;
  }

  /** The length of the route by way of a node some way back along a branch. */
  private double lengthBehind(Branch tip, Tree other) {
    Branch back = tip;
    while (back != null && tip.length - back.length < 0.1 * (shortest() - access)) {
      back = back.parent;
    }
    if (back == null) {
      return shortest();
    }
    Branch rest = other.to(back.node);
    return rest == null ? Double.POSITIVE_INFINITY : back.length + rest.length;
  }

  private Route cover(Via via) {
    List<Branch> first = new ArrayList<>();
    for (Branch branch = via.out; branch != null; branch = branch.parent) {
      first.add(branch);
    }
    Collections.reverse(first);
    List<Route.Vertex> vertices = new ArrayList<>(List.of(new Route.Vertex(outward.root, 0)));
    for (Branch branch : first) {
      coverRound(branch.node);
      extend(vertices, branch.node.point, branch.length);
    }
    for (Branch branch = via.home.parent; branch != null; branch = branch.parent) {
      coverRound(branch.node);
      extend(vertices, branch.node.point, via.length() - branch.length);
    }
    extend(vertices, homeward.root, via.length());
    return new Route(vertices);
  }

  private void coverRound(Lattice.Node node) {
    covered.set(node.index);
    for (int neighbour : node.edges().indices()) {
      covered.set(neighbour);
    }
  }

  private void extend(List<Route.Vertex> vertices, double[] point, double distance) {
    double[] last = vertices.get(vertices.size() - 1).point();
    vertices.add(new Route.Vertex(domain.near(point, last), distance));
  }
}
