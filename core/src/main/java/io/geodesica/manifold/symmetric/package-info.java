/**
 * The locally symmetric spaces, whose curvature tensor is parallel. Internal: not for other
 * programs.
 *
 * <p>Each supplies Log, parallel transport, the Jacobi operator and the derivatives of the squared
 * distance in closed form. Jacobi fields and geodesic subspaces follow from those in the same way
 * for all.
 */
@NullMarked
package io.geodesica.manifold.symmetric;

import org.jspecify.annotations.NullMarked;
