/** Curvature and conjugate points on any manifold. Internal: not for other programs. */
@NullMarked
package io.geodesica.curvature;

import org.jspecify.annotations.NullMarked;
