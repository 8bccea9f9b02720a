/** The Nearest Centre node. */
@NullMarked
package io.geodesica.knime.node.nearest;

import org.jspecify.annotations.NullMarked;
