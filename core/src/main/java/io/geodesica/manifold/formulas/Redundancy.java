package io.geodesica.manifold.formulas;

/**
 * How equations repeat each other on their manifold.
 *
 * @param rank the number of dimensions that they take away
 * @param weights factors that give all their gradients about the same length
 * @param leastShare the median {@link SingularValues#leastShare} of the weighted gradients
 */
@SuppressWarnings("ArrayRecordComponent")
record Redundancy(int rank, double[] weights, double leastShare) {}
