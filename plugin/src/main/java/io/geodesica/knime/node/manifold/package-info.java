/** The Manifold Definition node. */
@NullMarked
package io.geodesica.knime.node.manifold;

import org.jspecify.annotations.NullMarked;
