package io.geodesica.numerics;

import static io.geodesica.numerics.Vectors.dot;

import io.geodesica.numerics.Iterate.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Riemannian limited-memory BFGS with backtracking: the one optimiser behind means, principal
 * geodesics and regression.
 *
 * <p>Each step is {@code -H grad f}, with H from the two-loop recursion on transported pairs
 * (Huang, Gallivan and Absil 2015), and must meet Armijo's condition.
 *
 * @param <T> the problem's iterates
 */
public final class Minimizer<T extends Iterate<T>> {
  /**
   * The last iterate, and why it is the last.
   *
   * @param stepLeft the step that is still to take, if the rule leaves the last one
   */
  public record Result<T>(T iterate, Stop stop, int evaluations, Optional<double[]> stepLeft) {
    public Result(T iterate, Stop stop, int evaluations) {
      this(iterate, stop, evaluations, Optional.empty());
    }

    public boolean converged() {
      return stop == Stop.CONVERGED;
    }

    /** The same search, with another end. */
    public Result<T> at(T end, Stop reason) {
      return new Result<>(end, reason, evaluations);
    }
  }

  private static final int REMEMBERED_STEPS = 12;
  private static final int MOST_BACKTRACKS = 12;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** After so many refused steps without real progress, the search is at a kink or an edge. */
  private static final int MOST_REFUSALS = 24;

  private final StoppingRule rule;
  private T current;
  private int evaluations;

  /** Past steps at even places, each followed by the change of the gradient that it made. */
  private List<double[]> history = new ArrayList<>();

  /** Lengthens the steps while the objective bends downwards, where BFGS learns nothing. */
  private double boost = 1;

  /** Shortens the steps near a jump or an edge, where the full ones keep failing. */
  private double trust;

  /** The value after the last step that gained more than noise, and the steps refused since. */
  private double mark;

  private double lastLength;
  private int refusals;
  private Stop obstacle = Stop.KINK;

  private Minimizer(T start, StoppingRule rule) {
    this.current = start;
    this.rule = rule;
    trust = rule.longestStep();
    mark = start.value();
  }

  public static <T extends Iterate<T>> Result<T> minimize(T start, StoppingRule rule) {
    return minimize(start, rule, List.of());
  }

  /**
   * The same with knowledge of the Hessian.
   *
   * @param secants steps at even places, each followed by its product with the Hessian
   */
  public static <T extends Iterate<T>> Result<T> minimize(
      T start, StoppingRule rule, List<double[]> secants) {
    Minimizer<T> minimizer = new Minimizer<>(start, rule);
    minimizer.history.addAll(secants);
    return minimizer.run();
  }

  private Result<T> run() {
    while (true) {
      double[] step = Vectors.times(-boost, inverseHessianTimes(current.gradient()));
      // Near a kink the learnt curvature is huge and steps are tiny, so ask the guess as well.
      double guess = Vectors.norm(current.precondition(current.gradient()));
      if (guess <= rule.shortestStep()
          || (Vectors.norm(step) <= rule.shortestStep() && guess <= 100 * rule.shortestStep())) {
        return new Result<>(current, Stop.CONVERGED, evaluations);
      }
      if (rule.leavesLastStep() && promisesConvergence(Vectors.norm(step))) {
        return new Result<>(current, Stop.CONVERGED, evaluations, Optional.of(step));
      }
      if (evaluations >= rule.evaluations() || refusals >= MOST_REFUSALS) {
        return new Result<>(current, refusals > 0 ? obstacle : Stop.LIMIT, evaluations);
      }
      if (!advance(Vectors.capped(step, trust)) && evaluations < rule.evaluations()) {
        if (history.isEmpty()) {
          return new Result<>(current, obstacle, evaluations);
        }
        history.clear();
        boost = 1;
      }
    }
  }

  /** Whether the step after this will be short enough, if steps go on shrinking as the last did. */
  private boolean promisesConvergence(double length) {
    // On a line this is the secant method, whose error is of the order of the last two's product.
    double rate =
        current.freedom() == 1
            ? Math.min(length / lastLength, lastLength / rule.longestStep())
            : length / lastLength;
    return refusals == 0 && lastLength > 0 && length * rate < rule.shortestStep();
  }

  /** The two-loop recursion. */
  private double[] inverseHessianTimes(double[] gradient) {
    double[] vector = gradient.clone();
    double[] shares = new double[history.size()];
    for (int i = history.size() - 2; i >= 0; i -= 2) {
      shares[i] = dot(history.get(i), vector) / dot(history.get(i), history.get(i + 1));
      Vectors.addTo(vector, -shares[i], history.get(i + 1));
    }
    vector = Vectors.times(guessScale(), current.precondition(vector));
    for (int i = 0; i < history.size(); i += 2) {
      double back = dot(history.get(i + 1), vector) / dot(history.get(i), history.get(i + 1));
      Vectors.addTo(vector, shares[i] - back, history.get(i));
    }
    return vector;
  }

  /** The factor that makes the preconditioner agree with the last step. */
  private double guessScale() {
    if (history.isEmpty()) {
      return 1;
    }
    double[] change = history.get(history.size() - 1);
    return dot(history.get(history.size() - 2), change) / dot(change, current.precondition(change));
  }

  private boolean advance(double[] fullStep) {
    double[] step = fullStep;
    for (int i = 0; i < MOST_BACKTRACKS && evaluations < rule.evaluations(); i++) {
      double slope = dot(step, current.gradient());
      if (!(slope < 0)) {
        return false;
      }
      evaluations++;
      Optional<Move<T>> move = current.move(step);
      double rise =
          move.map(m -> m.destination().value() - current.value()).orElse(Double.POSITIVE_INFINITY);
      if (rise <= SUFFICIENT_DECREASE * slope + rule.noise()) {
        trust = Math.min(rule.longestStep(), i < 2 ? 4 * trust : 4 * Vectors.norm(step));
        accept(move.orElseThrow(), step);
        return true;
      }
      refusals++;
      obstacle = move.isPresent() ? Stop.KINK : Stop.EDGE;
      if (rule.stopsAtJump() && move.isPresent() && isJump(move.get(), step, rise)) {
        refusals = MOST_REFUSALS;
        return false;
      }
      double parabolaMinimum = -slope / (2 * (rise - slope));
      step = Vectors.times(parabolaMinimum > 0.1 ? Math.min(parabolaMinimum, 0.5) : 0.1, step);
    }
    return false;
  }

  /** A convex function rises along a step by no more than its slope at the end. */
  private boolean isJump(Move<T> refused, double[] step, double rise) {
    return rise > 2 * dot(refused.carry(List.of(step)).get(0), refused.destination().gradient());
  }

  private void accept(Move<T> move, double[] step) {
    lastLength = Vectors.norm(step);
    history.add(step);
    history.add(current.gradient());
    List<double[]> carried = new ArrayList<>(move.carry(history));
    current = move.destination();
    if (current.value() < mark - rule.noise()) {
      mark = current.value();
      refusals = 0;
    }
    int last = carried.size() - 1;
    carried.set(last, Vectors.minus(current.gradient(), carried.get(last)));
    boost = dot(carried.get(last - 1), carried.get(last)) > 0 ? 1 : 4 * boost;
    history = new ArrayList<>();
    for (int i = Math.max(0, carried.size() - 2 * REMEMBERED_STEPS); i < last; i += 2) {
      if (dot(carried.get(i), carried.get(i + 1)) > 0) {
        history.addAll(carried.subList(i, i + 2));
      }
    }
  }
}
