package io.geodesica.manifold.geometry;

/**
 * The shortest way to a target.
 *
 * @param vector the velocity whose Exp is the target; its norm is the distance
 * @param cutAngle how near the target is to the cut locus, as an angle on a sphere: pi on it, and 0
 *     where there is none. A numerical Log estimates it when thorough, and otherwise gives 0.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Log(double[] vector, double cutAngle, Hint hint) {}
