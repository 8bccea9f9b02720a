/** Centres that label rows, for Nearest Centre and k-means. */
@NullMarked
package io.geodesica.analysis.classes;

import org.jspecify.annotations.NullMarked;
