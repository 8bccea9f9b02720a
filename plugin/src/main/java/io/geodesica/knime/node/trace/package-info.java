/** The Geodesic Trace node. */
@NullMarked
package io.geodesica.knime.node.trace;

import org.jspecify.annotations.NullMarked;
