/**
 * Quotients of a sphere or a flat space by rotations. Internal: not for other programs.
 *
 * <p>The map to the quotient is a Riemannian submersion (O'Neill 1966). Geodesics below are
 * horizontal ones above, and Jacobi fields, curvature and the derivatives of the squared distance
 * are those above with a term for the turning. A configuration is a matrix with a row for each
 * axis, on which rotations act from the left.
 */
@NullMarked
package io.geodesica.manifold.quotient;

import org.jspecify.annotations.NullMarked;
