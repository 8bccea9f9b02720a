/** Means, projection and principal geodesics on any manifold. Internal: not for other programs. */
@NullMarked
package io.geodesica.statistics;

import org.jspecify.annotations.NullMarked;
