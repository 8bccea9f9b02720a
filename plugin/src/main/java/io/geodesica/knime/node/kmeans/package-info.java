/** The Manifold k-Means node. */
@NullMarked
package io.geodesica.knime.node.kmeans;

import org.jspecify.annotations.NullMarked;
