/** The tests of Permutation ANOVA, and their tables. Internal: not for other programs. */
@NullMarked
package io.geodesica.analysis.anova;

import org.jspecify.annotations.NullMarked;
