/** Riemannian manifolds: how users define them, and their Exp, Log and Jacobi fields. */
@NullMarked
package io.geodesica.manifold;

import org.jspecify.annotations.NullMarked;
