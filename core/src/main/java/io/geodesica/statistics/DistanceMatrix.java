package io.geodesica.statistics;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The distances between all pairs of points. Each is measured once, so it is exactly symmetric. */
public final class DistanceMatrix {
  /** The entries below the diagonal; infinite where no geodesic is found. */
  private final double[][] lower;

  private DistanceMatrix(int size) {
    lower = new double[size][];
    Arrays.setAll(lower, double[]::new);
  }

  public static DistanceMatrix of(Manifold manifold, List<double[]> points, Work work) {
    int size = points.size();
    DistanceMatrix matrix = new DistanceMatrix(size);
    // Each point takes the half of the others that follow it round a ring, to even out the work.
    work.forEach(
        size,
        i -> {
          Optional<TangentSpace> here = spaceAt(manifold, points.get(i));
          int others = 2 * i < size ? size / 2 : (size - 1) / 2;
          for (int step = 1; step <= others; step++) {
            work.checkCancelled();
            int j = (i + step) % size;
            matrix.lower[Math.max(i, j)][Math.min(i, j)] =
                here.flatMap(space -> distance(space, points.get(j)))
                    // A geodesic can end at a singular point, though none starts there.
                    .or(
                        () ->
                            spaceAt(manifold, points.get(j))
                                .flatMap(there -> distance(there, points.get(i))))
                    .orElse(
                        Arrays.equals(points.get(i), points.get(j)) ? 0 : Double.POSITIVE_INFINITY);
          }
        });
    return matrix;
  }

  /** Infinite if no geodesic was found. */
  public double between(int i, int j) {
    return i == j ? 0 : lower[Math.max(i, j)][Math.min(i, j)];
  }

  /** The first point to which no geodesic from this one was found. */
  public OptionalInt unreached(int i) {
    return IntStream.range(0, lower.length)
        .filter(j -> Double.isInfinite(between(i, j)))
        .findFirst();
  }

  private static Optional<TangentSpace> spaceAt(Manifold manifold, double[] point) {
    try {
      return Optional.of(manifold.at(point));
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  private static Optional<Double> distance(TangentSpace from, double[] to) {
    try {
      return Optional.of(Vectors.norm(from.log(to)));
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }
}
