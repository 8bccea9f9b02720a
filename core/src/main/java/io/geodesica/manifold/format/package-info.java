/**
 * How tables hold the points of the built-in manifolds: names, units and conventions. Internal: not
 * for other programs.
 */
@NullMarked
package io.geodesica.manifold.format;

import org.jspecify.annotations.NullMarked;
