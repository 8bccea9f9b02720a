/**
 * Manifolds given by formulas, whose geodesics are integrated. Internal: not for other programs.
 *
 * <p>A point is its coordinates. A <em>tangent</em> is a change of the coordinates, which a {@code
 * Frame} turns into a vector.
 */
@NullMarked
package io.geodesica.manifold.formulas;

import org.jspecify.annotations.NullMarked;
