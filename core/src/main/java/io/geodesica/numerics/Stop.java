package io.geodesica.numerics;

/** Why a search ended. */
public enum Stop {
  /** The next step would be within the accuracy of the objective. */
  CONVERGED,

  /** The objective has a slope, but no step along it goes down. */
  KINK,

  /** The objective has no value where its slope leads. */
  EDGE,

  /** The evaluations ran out. */
  LIMIT,

  /** Each thorough check of the end found other values than the search had used. */
  UNSETTLED
}
