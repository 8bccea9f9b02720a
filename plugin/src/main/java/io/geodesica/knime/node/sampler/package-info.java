/** The Manifold Sampler node. */
@NullMarked
package io.geodesica.knime.node.sampler;

import org.jspecify.annotations.NullMarked;
