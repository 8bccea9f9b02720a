/** The matrices and functions that the closed forms share. Internal: not for other programs. */
@NullMarked
package io.geodesica.manifold.algebra;

import org.jspecify.annotations.NullMarked;
