/** How a point's columns are found by their names. Internal: not for other programs. */
@NullMarked
package io.geodesica.manifold.columns;

import org.jspecify.annotations.NullMarked;
