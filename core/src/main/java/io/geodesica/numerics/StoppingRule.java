package io.geodesica.numerics;

/**
 * When a search ends.
 *
 * @param shortestStep it has converged when the next step would be no longer than this
 * @param longestStep the length to which steps are cut
 * @param noise the amount by which the objective's values may be wrong
 * @param evaluations it stops, without having converged, after so many
 * @param stopsAtJump whether it stops at the first step that rises by more than its slopes explain
 * @param leavesLastStep whether it stops before a step that promises to converge, for a caller that
 *     will evaluate the end in its own way
 */
public record StoppingRule(
    double shortestStep,
    double longestStep,
    double noise,
    int evaluations,
    boolean stopsAtJump,
    boolean leavesLastStep) {
  /** A rule that closes in on a jump for as long as that gains anything. */
  public StoppingRule(double shortestStep, double longestStep, double noise, int evaluations) {
    this(shortestStep, longestStep, noise, evaluations, false, false);
  }

  public StoppingRule stoppingAtJump(boolean stops) {
    return new StoppingRule(shortestStep, longestStep, noise, evaluations, stops, leavesLastStep);
  }

  public StoppingRule leavingLastStep(boolean leaves) {
    return new StoppingRule(shortestStep, longestStep, noise, evaluations, stopsAtJump, leaves);
  }
}
