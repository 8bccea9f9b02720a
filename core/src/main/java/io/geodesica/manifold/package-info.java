/** How users define a manifold. Its subpackages hold the geometry, and are internal. */
@NullMarked
package io.geodesica.manifold;

import org.jspecify.annotations.NullMarked;
