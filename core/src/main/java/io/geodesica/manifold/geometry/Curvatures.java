package io.geodesica.manifold.geometry;

/**
 * The curvature at a point, over all planes. A curve has no planes, and 0 for each figure.
 *
 * @param least the least sectional curvature
 * @param greatest the greatest sectional curvature
 * @param scalar the sum of the sectional curvatures over all ordered pairs of orthonormal axes
 */
public record Curvatures(double least, double greatest, double scalar) {}
