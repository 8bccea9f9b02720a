package io.geodesica.manifold.geometry;

/**
 * Where a geodesic Exp(t v) leaves the manifold.
 *
 * @param time the last t at which it is still inside
 * @param normal the outward unit normal, at that t v, of the velocities for which Exp exists
 */
@SuppressWarnings("ArrayRecordComponent")
public record Edge(double time, double[] normal) {}
