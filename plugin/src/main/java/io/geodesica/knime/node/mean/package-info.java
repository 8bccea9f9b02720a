/** The Karcher Mean node. */
@NullMarked
package io.geodesica.knime.node.mean;

import org.jspecify.annotations.NullMarked;
