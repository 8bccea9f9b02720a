package io.geodesica.manifold.formulas;

import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Dijkstra's tree of shortest routes from a point over a lattice, grown a node at a time. */
final class Tree {
  /** A route from the root, by its last node. */
  static final class Branch implements Comparable<Branch> {
    final Lattice.Node node;
    final double length;
    final @Nullable Branch parent;

    private Branch(Lattice.Node node, double length, @Nullable Branch parent) {
      this.node = node;
      this.length = length;
      this.parent = parent;
    }

    @Override
    public int compareTo(Branch other) {
      return Double.compare(length, other.length);
    }
  }

  final double[] root;
  private final double[] rootInSpace;
  private final Lattice lattice;
  private final Queue<Branch> front = new PriorityQueue<>();

  /** By the node's index: the least length so far, in the lattice's unit; 0 before the first. */
  private float[] reached;

  private @Nullable Branch[] settled;
  private boolean frayed;

  Tree(Lattice lattice, Form form, Frame root) {
    this.lattice = lattice;
    this.root = root.point();
    rootInSpace = form.inSpace(this.root);
    reached = new float[0];
    settled = new Branch[0];
    relax(lattice.edgesFrom(root), null);
  }

  /** No node that is yet to be settled is nearer than this. Infinite once there is none. */
  double radius() {
    while (!front.isEmpty() && settled[front.element().node.index] != null) {
      front.remove();
    }
    return front.isEmpty() ? Double.POSITIVE_INFINITY : front.element().length;
  }

  /** Settles the node at the radius, which must have been asked for and be finite. */
  Branch settleNext() {
    Branch next = front.remove();
    settled[next.node.index] = next;
    return next;
  }

  void growFrom(Branch branch) {
    relax(branch.node.edges(), branch);
  }

  /** The shortest route to a node, if it is settled. */
  @Nullable Branch to(Lattice.Node node) {
    return node.index < settled.length ? settled[node.index] : null;
  }

  /** No route to a node that is yet to be settled is shorter than this. */
  double lowerBound(Lattice.Node node) {
    return Math.max(radius(), Vectors.distance(node.inSpace, rootInSpace));
  }

  /** Whether it has met a fold that the lattice cannot follow. */
  boolean isFrayed() {
    return frayed;
  }

  private void relax(Lattice.Edges edges, @Nullable Branch from) {
    frayed |= edges.frayed();
    double start = from == null ? 0 : from.length / lattice.unit;
    int[] indices = edges.indices();
    for (int i = 0; i < indices.length; i++) {
      int index = indices[i];
      if (index >= reached.length) {
        reached = Arrays.copyOf(reached, lattice.size() + reached.length / 2);
        settled = Arrays.copyOf(settled, reached.length);
      }
      double length = start + edges.lengths()[i];
      if (reached[index] == 0 || (float) length < reached[index]) {
        reached[index] = (float) length;
        front.add(new Branch(edges.ends()[i], length * lattice.unit, from));
      }
    }
  }
}
