package io.geodesica.statistics;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector.Descent;
import java.util.Arrays;
import java.util.BitSet;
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

  /** Among wavy rows a fresh start takes a search, and so short a turn rarely passes a jump. */
  private static final double WAVY_WARM_TURN = 4e-3;

  final double[] direction;
  final Effort effort;
  private final NextDirection problem;

  /** The rows that are projected afresh and thoroughly at each step. */
  private final BitSet doubtful;

  private final Work work;
  private final double[][] directions;

  /** Each row's scores less its linearized ones, row after row. */
  private final double[] offsets;

  private final Hint[] hints;
  private final double[] losses;
  private final double value;
  private final double[] gradient;

  DirectionIterate(
      NextDirection problem, double[] direction, Effort effort, BitSet doubtful, Work work) {
    this(problem, direction, effort, doubtful, work, null);
  }

  /** Projects all rows, starting from their projections at a nearby direction if there is one. */
  private DirectionIterate(
      NextDirection problem,
      double[] direction,
      Effort effort,
      BitSet doubtful,
      Work work,
      @Nullable DirectionIterate nearby) {
    this.doubtful = doubtful;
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
    Projector projector = new Projector(logs, directions, effort);
    Projector thorough = doubtful.isEmpty() ? projector : new Projector(logs.base(), directions);
    losses = new double[hints.length];
    double[] sums =
        work.nextPass()
            .sum(
                hints.length,
                direction.length + 1,
                (sum, row) -> add(sum, row, doubtful.get(row) ? thorough : projector, error));
    double[] excess = problem.samplingError(direction);
    value = sums[direction.length] + dot(direction, excess);
    gradient =
        Vectors.rejection(
            Vectors.plus(Arrays.copyOf(sums, direction.length), 2, excess), directions);
  }

  /** The same direction, with these rows projected afresh from here on. */
  DirectionIterate doubting(BitSet rows) {
    return new DirectionIterate(problem, direction, effort, rows, work, this);
  }

  /** The rows that have another loss in these projections. */
  BitSet disagreements(Projections others, double noise) {
    BitSet rows = new BitSet();
    for (int row = 0; row < losses.length; row++) {
      rows.set(row, Math.abs(problem.criterion().loss(others.rows()[row]) - losses[row]) > noise);
    }
    return rows;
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
    // Where many rows jump, those that were followed would stay behind in their poorer minima.
    boolean jumpy =
        problem.isRugged() || (problem.logs().sample().wavy() && effort.equals(Effort.ROUGH));
    DirectionIterate nearby = Vectors.norm(step) <= WARM_TURN && !jumpy ? this : null;
    return Optional.of(
        new Turn(direction, new DirectionIterate(problem, turned, effort, doubtful, work, nearby)));
  }

  private void add(double[] sum, int row, Projector projector, double error) {
    Logs logs = problem.logs();
    double weight = logs.sample().weights()[row];
    int count = directions.length;
    double[] log = logs.vectors()[row];
    double[] linearized = projector.linearized(log);
    double[] offset = Arrays.copyOfRange(offsets, row * count, (row + 1) * count);
    double[] point = logs.sample().points()[row];
    boolean follows = logs.sample().wavy() && error <= 0.1 * WAVY_WARM_TURN;
    Optional<Descent> found =
        (follows || Vectors.norm(offset) <= WARM_OFFSET * Vectors.norm(log)) && !doubtful.get(row)
            ? projector.tryDescent(
                point, log, Vectors.plus(linearized, 1, offset), error, hints[row])
            : Optional.empty();
    if (found.isEmpty()) {
      found = projector.tryDescent(point, log, linearized, 1, logs.hints()[row]);
    }
    // A row that fails counts against this direction, with its whole distance from the base.
    Projector.Projection projection =
        found.isPresent() ? found.get().projection() : projector.atBase(log);
    System.arraycopy(
        Vectors.minus(projection.scores(), linearized), 0, offsets, row * count, count);
    losses[row] = problem.criterion().loss(projection);
    sum[log.length] += weight * losses[row];
    try {
      if (found.isPresent()) {
        hints[row] = found.get().local().hint();
        Vectors.addTo(sum, weight, problem.criterion().gradient(found.get()));
      }
    } catch (GeometryException e) {
      // A row without a derivative does not pull, and still counts in the value.
    }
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
