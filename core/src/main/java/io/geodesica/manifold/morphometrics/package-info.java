/**
 * Methods on raw landmarks. A configuration is an array of their coordinates, one landmark after
 * another, with NaN for those of a missing one.
 */
@NullMarked
package io.geodesica.manifold.morphometrics;

import org.jspecify.annotations.NullMarked;
