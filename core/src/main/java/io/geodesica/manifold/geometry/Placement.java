package io.geodesica.manifold.geometry;

/**
 * A row, put on the manifold.
 *
 * @param move how far off the manifold the row lay, in the units of {@link Format#size}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Placement(double[] point, double move) {}
