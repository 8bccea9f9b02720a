/** The Permutation ANOVA node. */
@NullMarked
package io.geodesica.knime.node.anova;

import org.jspecify.annotations.NullMarked;
