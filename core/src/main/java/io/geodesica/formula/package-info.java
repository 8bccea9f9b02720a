/** Text to expression graph, derivatives and compiled kernels. Internal: not for other programs. */
@NullMarked
package io.geodesica.formula;

import org.jspecify.annotations.NullMarked;
