package io.geodesica.statistics;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector.Descent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A candidate for the next direction, with each row's projection kept to start the next from. */
final class DirectionIterate implements Iterate<DirectionIterate> {
  /** After a wider turn, in radians, a projection starts from the linearized scores again. */
  private static final double WARM_TURN = 0.1;

  /**
   * So does one that lies further from them than this share of the row's distance. Following it
   * could carry it past a jump, into a minimum that the linearized scores do not lead to.
   */
  private static final double WARM_OFFSET = 0.5;

  final double[] direction;
  private final NextDirection problem;
  private final Effort effort;
  private final Work work;
  private final double[][] directions;

  /** Each row's scores less its linearized ones, row after row. */
  private final double[] offsets;

  private final Hint[] hints;
  private final double value;
  private final double[] gradient;

  /**
   * Projects all rows, starting from their projections at a nearby direction if there is one.
   *
   * @throws RowFailures if some row has no distance to the subspace
   */
  DirectionIterate(
      NextDirection problem,
      double[] direction,
      Effort effort,
      Work work,
      @Nullable DirectionIterate nearby) {
    this.problem = problem;
    this.direction = direction;
    this.effort = effort;
    this.work = work;
    Logs logs = problem.logs();
    directions = problem.with(direction);
    int count = directions.length;
    offsets = nearby == null ? new double[logs.sample().size() * count] : nearby.offsets.clone();
    hints = (nearby == null ? logs.hints() : nearby.hints).clone();
    double error = nearby == null ? 1 : 0.1 * Vectors.distance(direction, nearby.direction);
    Projector projector = new Projector(logs.base(), directions, effort);
    double[] sums =
        RowFailures.sum(
            work.nextPass(),
            hints.length,
            direction.length + 1,
            (sum, row) -> add(sum, row, projector, error));
    value = sums[direction.length];
    gradient = Vectors.rejection(Arrays.copyOf(sums, direction.length), directions);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  @Override
  public double[] precondition(double[] vector) {
    return Vectors.rejection(problem.precondition(vector), directions);
  }

  @Override
  public Optional<Move<DirectionIterate>> move(double[] step) {
    double[] turned =
        Vectors.normalized(Vectors.rejection(Vectors.plus(direction, 1, step), problem.earlier()));
    DirectionIterate nearby = Vectors.norm(step) <= WARM_TURN ? this : null;
    try {
      return Optional.of(
          new Turn(direction, new DirectionIterate(problem, turned, effort, work, nearby)));
    } catch (RowFailures e) {
      return Optional.empty();
    }
  }

  private void add(double[] sum, int row, Projector projector, double error) {
    Logs logs = problem.logs();
    double weight = logs.sample().weights()[row];
    int count = directions.length;
    double[] log = logs.vectors()[row];
    double[] linearized = projector.linearized(log);
    double[] offset = Arrays.copyOfRange(offsets, row * count, (row + 1) * count);
    double[] point = logs.sample().points()[row];
    Descent descent =
        Vectors.norm(offset) <= WARM_OFFSET * Vectors.norm(log)
            ? projector.descend(point, log, Vectors.plus(linearized, 1, offset), error, hints[row])
            : projector.descend(point, log, linearized, 1, logs.hints()[row]);
    double[] scores = descent.projection().scores();
    System.arraycopy(Vectors.minus(scores, linearized), 0, offsets, row * count, count);
    hints[row] = descent.local().hint();
    Vectors.addTo(sum, weight, problem.criterion().gradient(descent));
    sum[log.length] += weight * problem.criterion().loss(descent.projection());
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Turn(double[] from, DirectionIterate destination)
      implements Move<DirectionIterate> {
    /** Parallel transport on the unit sphere. */
    @Override
    public List<double[]> carry(List<double[]> vectors) {
      double[] to = destination.direction;
      double[] middle = Vectors.plus(from, 1, to);
      return vectors.stream()
          .map(vector -> Vectors.plus(vector, -dot(vector, to) / dot(middle, to), middle))
          .toList();
    }
  }
}
