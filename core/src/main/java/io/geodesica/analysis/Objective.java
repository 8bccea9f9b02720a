package io.geodesica.analysis;

/** What each component of exact PGA optimises. In flat space the two agree. */
public enum Objective {
  /** The least mean squared distance from the points to their projections. The default. */
  RESIDUAL,
  /** The greatest mean squared norm of the scores. */
  VARIANCE
}
