package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A graph with a node in each cell of a grid of coordinates that the manifold passes through. Nodes
 * and edges are made when first asked for, and depend on the grid alone, so all rows and threads
 * share them and results do not depend on who came first.
 */
final class Lattice {
  /** Neighbours lie within a knight's move, which keeps a path within 3% of a plane's geodesic. */
  private static final int SQUARED_RANGE = 5;

  /**
   * The edges from a point.
   *
   * @param indices those of the ends, which a search reads far more often than the ends themselves
   * @param frayed whether some are missing because equations fold too sharply there
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Edges(Node[] ends, int[] indices, float[] lengths, boolean frayed) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Cell(long[] indices) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && Arrays.equals(indices, cell.indices);
    }

    /** With the usual factor of 31, the rows of a grid would collide. */
    @Override
    public int hashCode() {
      long hash = 0;
      for (long index : indices) {
        hash = (hash + index) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  /** A point of the graph. */
  final class Node {
    /** Counts up from 0 in no fixed order, so it may index storage but decide nothing. */
    final int index = size.getAndIncrement();

    final double[] point;
    final double[] inSpace;
    private volatile @Nullable Edges edges;

    private Node(double[] point) {
      this.point = point;
      this.inSpace = manifold.form.inSpace(point);
    }

    Edges edges() {
      Edges known = edges;
      if (known == null) {
        known = edgesFrom(manifold.form.frame(point));
        edges = known;
      }
      return known;
    }
  }

  private final FormulaManifold manifold;

  /** A whole fraction of the period, where there is one. */
  private final double[] spacing;

  /** The length in which edges are stored, since a float has too small a range. */
  final double unit;

  private final List<double[]> offsets = new ArrayList<>();
  private final Map<Cell, Optional<Node>> cells = new ConcurrentHashMap<>();
  private final AtomicInteger size = new AtomicInteger();

  Lattice(FormulaManifold manifold, double[] spacing, double unit) {
    this.manifold = manifold;
    this.spacing = spacing;
    this.unit = unit;
    addOffsets(new double[manifold.dimension()], 0, BigInteger.ZERO);
  }

  /** The number of nodes so far. */
  int size() {
    return size.get();
  }

  /** The edges to the nodes round any point. */
  Edges edgesFrom(Frame frame) {
    double[] point = frame.point();
    List<Node> ends = new ArrayList<>();
    float[] lengths = new float[offsets.size()];
    int missing = 0;
    for (double[] offset : offsets) {
      Node end = aside(frame, offset).flatMap(this::nodeAt).orElse(null);
      if (end == null) {
        missing++;
      } else if (!ends.contains(end) && !Arrays.equals(end.point, point)) {
        double length = manifold.ruler.length(point, manifold.domain.near(end.point, point), 0);
        if (Double.isFinite(length)) {
          lengths[ends.size()] = (float) (length / unit);
          ends.add(end);
        } else {
          missing++;
        }
      }
    }
    boolean frayed = frame.dimension() < point.length && 4 * missing > offsets.size();
    int[] indices = ends.stream().mapToInt(end -> end.index).toArray();
    return new Edges(ends.toArray(new Node[0]), indices, lengths, frayed);
  }

  /**
   * Offsets count cells in a chart, and steps along the tangent space where there are equations.
   */
  private Optional<double[]> aside(Frame frame, double[] offset) {
    double[] point = frame.point().clone();
    if (offset.length < point.length) {
      Vectors.addTo(point, spacing[0], frame.tangent(offset));
      return manifold.form.near(point, 2 * spacing[0]);
    }
    Arrays.setAll(point, i -> point[i] + offset[i] * spacing[i]);
    return Optional.of(point);
  }

  private Optional<Node> nodeAt(double[] point) {
    long[] cell = new long[point.length];
    for (int i = 0; i < cell.length; i++) {
      long index = Math.round(point[i] / spacing[i]);
      long count = Math.round(manifold.domain.period(i) / spacing[i]);
      cell[i] = count > 0 ? Math.floorMod(index, count) : index;
    }
    return cells.computeIfAbsent(new Cell(cell), this::newNode);
  }

  private Optional<Node> newNode(Cell cell) {
    double[] centre = new double[spacing.length];
    Arrays.setAll(centre, i -> cell.indices[i] * spacing[i]);
    return manifold.form.near(centre, Vectors.norm(spacing)).filter(this::isRegular).map(Node::new);
  }

  private boolean isRegular(double[] point) {
    try {
      manifold.form.frame(point);
      return manifold.domain.contains(point);
    } catch (GeometryException e) {
      return false;
    }
  }

  /** All offsets within range that are no multiples of others, and the cell's own. */
  private void addOffsets(double[] offset, int axis, BigInteger divisor) {
    if (axis < offset.length) {
      for (int step = -2; step <= 2; step++) {
        offset[axis] = step;
        addOffsets(offset, axis + 1, divisor.gcd(BigInteger.valueOf(step)));
      }
    } else if (divisor.intValue() <= 1 && Vectors.dot(offset, offset) <= SQUARED_RANGE) {
      offsets.add(offset.clone());
    }
  }
}
