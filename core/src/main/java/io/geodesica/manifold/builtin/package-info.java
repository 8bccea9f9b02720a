/**
 * The built-in manifolds. Internal: not for other programs.
 *
 * <p>All are locally symmetric spaces. Each supplies a {@code Frame} with Log, parallel transport,
 * the Jacobi operator and the derivatives of the squared distance in closed form; Jacobi fields and
 * geodesic subspaces follow from those in the same way for all.
 */
@NullMarked
package io.geodesica.manifold.builtin;

import org.jspecify.annotations.NullMarked;
