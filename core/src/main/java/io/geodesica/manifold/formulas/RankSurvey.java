package io.geodesica.manifold.formulas;

import io.geodesica.BadInputException;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Cholesky;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the rank of equations at scattered points of their manifold. Elsewhere it tells nothing:
 * det R = 1 follows from R'R = I only where that holds.
 */
final class RankSurvey {
  /** A singular value below this share of the greatest is zero. */
  private static final double NULL = 1e-9;

  /** One below this share may be on its way there, as that of z^2 = 0 is. */
  private static final double CLEAR = 1e-4;

  /** These three are shares of the point's size. */
  private static final double LANDED = 1e-13;

  private static final double TRIAL_STEP = 1e-5;
  private static final double NEARBY = 0.1;

  private static final int MOST_ITERATIONS = 60;
  private static final int ENOUGH_POINTS = 24;

  /** Bounds the products of all iterations together, to about a second. */
  private static final double MOST_WORK = 1e9;

  /** A point of the manifold, and a length that is typical there. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(double[] point, double size, int rank) {}

  private final Equations equations;
  private final Domain domain;
  private final int size;
  private double work;

  private RankSurvey(Equations equations, Domain domain, int size) {
    this.equations = equations;
    this.domain = domain;
    this.size = size;
  }

  /**
   * Empty if the equations are independent somewhere on the manifold, or if nothing shows
   * otherwise.
   *
   * @throws BadInputException if they leave no manifold of one dimension
   */
  static Optional<Redundancy> of(Equations equations, Domain domain, int size) {
    return equations.count() == 1 && size > 1
        ? Optional.empty()
        : new RankSurvey(equations, domain, size).run();
  }

  private Optional<Redundancy> run() {
    List<Sample> inside = new ArrayList<>();
    List<Sample> outside = new ArrayList<>();
    for (int i = 0; i < Probe.POINTS && inside.size() < ENOUGH_POINTS && work < MOST_WORK; i++) {
      Sample sample = sample(Probe.scattered(size, i)).orElse(null);
      if (sample != null) {
        boolean isInside = domain.contains(sample.point);
        if (isInside && isIndependent(sample)) {
          return Optional.empty();
        }
        (isInside ? inside : outside).add(sample);
      }
    }
    // A narrow domain may hold none of the points.
    List<Sample> samples = inside.isEmpty() ? outside : inside;
    if (samples.stream().anyMatch(this::isIndependent)) {
      return Optional.empty();
    }
    if (!samples.isEmpty()) {
      return Optional.of(redundancy(samples));
    }
    if (equations.count() >= size) {
      throw new BadInputException(
          ("With as many equations as coordinates or more (%s for %s), no curve or surface was found"
                  + " on which they all hold, but at most single points. Check them, or use fewer.")
              .formatted(equations.count(), size));
    }
    return Optional.empty();
  }

  private boolean isIndependent(Sample sample) {
    return sample.rank == equations.count();
  }

  private Redundancy redundancy(List<Sample> samples) {
    List<Integer> dimensions =
        samples.stream().map(s -> size - s.rank).distinct().sorted().toList();
    if (dimensions.size() > 1) {
      throw new BadInputException(
          ("The equations hold on pieces of dimension %s and of dimension %s. Add an equation or a"
                  + " domain that chooses one.")
              .formatted(dimensions.get(0), dimensions.get(1)));
    }
    Sample first = samples.get(0);
    double[] weights = weights(first.point, first.size);
    double[] shares =
        samples.stream()
            .map(sample -> SingularValues.of(equations.gradients(sample.point, weights)))
            .mapToDouble(svd -> svd.leastShare(first.rank))
            .sorted()
            .toArray();
    return new Redundancy(first.rank, weights, shares[shares.length / 2]);
  }

  /** A point near the start, about which the equations hold on a manifold of some dimension. */
  private Optional<Sample> sample(double[] start) {
    // The first landing may be from afar, and so be rough for the manifold's own scale.
    Optional<double[]> landed = land(start, 1e-3 * Vectors.norm(start)).flatMap(p -> land(p, 0));
    if (landed.isEmpty()) {
      return Optional.empty();
    }
    double[] point = landed.get();
    double scale = Vectors.norm(point);
    try {
      SingularValues svd = SingularValues.of(equations.gradients(point, weights(point, scale)));
      Sample sample = new Sample(point, scale, svd.rank(NULL));
      boolean regular =
          sample.rank > 0
              && sample.rank < size
              && (isIndependent(sample) || (svd.rank(CLEAR) == sample.rank && goesOn(sample, svd)));
      return regular ? Optional.of(sample) : Optional.empty();
    } catch (GeometryException e) {
      return Optional.empty();
    }
  }

  /**
   * At a singular point, or where surfaces only touch, the null space is more than the tangents.
   */
  private boolean goesOn(Sample sample, SingularValues svd) {
    double[][] tangents = Arrays.copyOfRange(svd.directions(), sample.rank, size);
    double[] direction = Vectors.normalized(Directions.inCube(tangents.length, 1));
    double step = TRIAL_STEP * sample.size;
    double[] trial = Vectors.plus(sample.point, step, Vectors.combine(tangents, direction));
    return land(trial, sample.size)
        .filter(point -> Vectors.distance(point, trial) < 0.01 * step)
        .map(point -> SingularValues.of(equations.gradients(point, weights(point, sample.size))))
        .filter(there -> there.rank(NULL) == sample.rank)
        .isPresent();
  }

  /**
   * Levenberg and Marquardt's method, damped by the squared residual. That converges quadratically
   * at any constant rank (Yamashita and Fukushima).
   */
  private Optional<double[]> land(double[] start, double floor) {
    double[] point = start;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      work += (double) size * size * (size + equations.count());
      double scale = Math.max(floor, Vectors.norm(point));
      double[] weights = weights(point, scale);
      double[] values = equations.values(point, weights);
      double residual = Vectors.norm(values) / scale;
      if (!(residual > LANDED)) {
        return residual <= LANDED ? Optional.of(point) : Optional.empty();
      }
      double[][] columns = transposed(equations.gradients(point, weights));
      double[][] normal = new double[size][];
      Arrays.setAll(normal, j -> Vectors.dots(columns, columns[j]));
      Optional<Cholesky> factor = Cholesky.of(normal, Math.min(1e-2, residual * residual) + 1e-12);
      if (factor.isEmpty()) {
        break;
      }
      point = Vectors.plus(point, -1, factor.get().solve(Vectors.dots(columns, values)));
    }
    return Optional.empty();
  }

  /** A gradient may vanish on the manifold, so its length is also taken at a point beside it. */
  private double[] weights(double[] point, double scale) {
    double[] aside = Vectors.normalized(Directions.inCube(size, 2));
    double[][] here = equations.gradients(point);
    double[][] there = equations.gradients(Vectors.plus(point, NEARBY * scale, aside));
    double[] weights = new double[here.length];
    for (int i = 0; i < weights.length; i++) {
      double beside = Vectors.norm(there[i]);
      double length = Math.max(Vectors.norm(here[i]), Double.isFinite(beside) ? beside : 0);
      weights[i] = length > 0 ? 1 / length : 1;
    }
    return weights;
  }

  private double[][] transposed(double[][] rows) {
    double[][] columns = new double[size][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < size; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }
}
