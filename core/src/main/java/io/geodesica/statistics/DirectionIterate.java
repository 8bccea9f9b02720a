package io.geodesica.statistics;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Projector.Projection;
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

  /** Whether all rows were at this one. */
  private final boolean isFresh;

  private final Work work;
  private final double[][] directions;
  private final Projection[] rows;
  private final Hint[] hints;
  private final double value;
  private final double[] gradient;

  DirectionIterate(
      NextDirection problem, double[] direction, Effort effort, BitSet doubtful, Work work) {
    this(problem, direction, effort, doubtful, false, work, null);
  }

  /** Projects all rows, starting from their projections at a nearby direction if there is one. */
  private DirectionIterate(
      NextDirection problem,
      double[] direction,
      Effort effort,
      BitSet doubtful,
      boolean isFresh,
      Work work,
      @Nullable DirectionIterate nearby) {
    this.problem = problem;
    this.direction = direction;
    this.effort = effort;
    this.doubtful = doubtful;
    this.isFresh = isFresh;
    this.work = work;
    directions = problem.with(direction);
    rows = new Projection[problem.logs().sample().size()];
    hints = (nearby == null ? problem.logs().hints() : nearby.hints).clone();
    double[] sums = work.nextPass().sum(rows.length, direction.length + 1, new Pass(nearby)::add);
    double[] excess = problem.samplingError(direction);
    value = sums[direction.length] + dot(direction, excess);
    gradient =
        Vectors.rejection(
            Vectors.plus(Arrays.copyOf(sums, direction.length), 2, excess), directions);
  }

  /** The direction with its final sign, and the rows projected as a stored model will. */
  static DirectionIterate afresh(NextDirection problem, double[] direction, Work work) {
    double[] signed = Signs.fixed(problem.logs(), direction);
    return new DirectionIterate(problem, signed, Effort.FINE, new BitSet(), true, work, null);
  }

  /** The rows' projections, if they are those that a stored model gives. */
  Optional<Projections> freshProjections() {
    return isFresh
        ? Optional.of(Projections.of(rows, problem.logs().sample().weights(), work))
        : Optional.empty();
  }

  /** The same direction, with these rows projected afresh from here on. */
  DirectionIterate doubting(BitSet doubted) {
    return new DirectionIterate(problem, direction, effort, doubted, false, work, this);
  }

  /** The direction that a step leads to. */
  double[] turned(double[] step) {
    return Vectors.normalized(
        Vectors.rejection(Vectors.plus(direction, 1, step), problem.earlier()));
  }

  /** The rows that have another loss in these projections. */
  BitSet disagreements(Projections others, double noise) {
    Criterion criterion = problem.criterion();
    BitSet found = new BitSet();
    for (int row = 0; row < rows.length; row++) {
      found.set(
          row, Math.abs(criterion.loss(others.rows()[row]) - criterion.loss(rows[row])) > noise);
    }
    return found;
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
  public int freedom() {
    return problem.freedom();
  }

  @Override
  public double[] precondition(double[] vector) {
    return Vectors.rejection(problem.precondition(vector), directions);
  }

  @Override
  public Optional<Move<DirectionIterate>> move(double[] step) {
    // Where many rows jump, those that were followed would stay behind in their poorer minima.
    boolean jumpy =
        problem.isRugged() || (problem.logs().sample().wavy() && effort.equals(Effort.ROUGH));
    DirectionIterate nearby = Vectors.norm(step) <= WARM_TURN && !jumpy ? this : null;
    return Optional.of(
        new Turn(
            direction,
            new DirectionIterate(problem, turned(step), effort, doubtful, false, work, nearby)));
  }

  /** The way through the rows that fills this iterate. */
  private final class Pass {
    private final Logs logs = problem.logs();
    private final @Nullable DirectionIterate nearby;
    private final Projector quick;
    private final Projector thorough;

    /** The relative error that the nearby projections are thought to have here. */
    private final double error;

    Pass(@Nullable DirectionIterate nearby) {
      this.nearby = nearby;
      error = nearby == null ? 1 : 0.1 * Vectors.distance(direction, nearby.direction);
      quick =
          isFresh
              ? new Projector(logs.base(), directions, work)
              : problem.projector(
                  direction, effort, Math.sqrt(Projector.tolerance(effort)) / 2, work);
      thorough = doubtful.isEmpty() ? quick : new Projector(logs.base(), directions, work);
    }

    void add(double[] sum, int row) {
      double weight = logs.sample().weights()[row];
      double[] log = logs.vectors()[row];
      Projector projector = doubtful.get(row) ? thorough : quick;
      double[] linearized = projector.linearized(log);
      Optional<Descent> found =
          followed(row, linearized)
              .or(
                  () ->
                      projector.tryDescent(
                          logs.sample().points()[row], log, linearized, 1, logs.hints()[row]));
      // A row that fails counts against this direction, with its whole distance from the base.
      rows[row] = found.isPresent() ? found.get().projection() : projector.atBase(log);
      sum[log.length] += weight * problem.criterion().loss(rows[row]);
      try {
        if (found.isPresent()) {
          hints[row] = found.get().local().hint();
          Vectors.addTo(sum, weight, problem.criterion().gradient(found.get()));
        }
      } catch (GeometryException e) {
        // A row without a derivative does not pull, and still counts in the value.
      }
    }

    /** Descends from the nearby scores, moved as far as the linearized ones have. */
    private Optional<Descent> followed(int row, double[] linearized) {
      if (nearby == null || doubtful.get(row)) {
        return Optional.empty();
      }
      double[] log = logs.vectors()[row];
      double[] start = nearby.rows[row].scores().clone();
      start[start.length - 1] += linearized[start.length - 1] - dot(nearby.direction, log);
      boolean follows = logs.sample().wavy() && error <= 0.1 * WAVY_WARM_TURN;
      return follows || Vectors.distance(start, linearized) <= WARM_OFFSET * Vectors.norm(log)
          ? quick.tryDescent(logs.sample().points()[row], log, start, error, hints[row])
          : Optional.empty();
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
