/** Vectors, integration, minimisation and parallel loops. Internal: not for other programs. */
@NullMarked
package io.geodesica.numerics;

import org.jspecify.annotations.NullMarked;
