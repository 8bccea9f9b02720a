package io.geodesica.analysis;

/** How a series' covariance is estimated. */
public enum CovarianceEstimator {
  /** Shrunk towards a multiple of the identity, by the rule of Ledoit and Wolf (2004). */
  LEDOIT_WOLF,
  /** The same by oracle approximating shrinkage (Chen, Wiesel, Eldar and Hero 2010). */
  OAS,
  /** The mean product of the centred channels, with the number of frames as the divisor. */
  EMPIRICAL
}
