/** The Geodesic Distance node. */
@NullMarked
package io.geodesica.knime.node.distance;

import org.jspecify.annotations.NullMarked;
