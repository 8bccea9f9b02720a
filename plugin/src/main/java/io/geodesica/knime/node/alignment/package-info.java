/** The Landmark Alignment node. */
@NullMarked
package io.geodesica.knime.node.alignment;

import org.jspecify.annotations.NullMarked;
