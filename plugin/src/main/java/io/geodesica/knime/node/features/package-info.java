/** The Tangent Features node. */
@NullMarked
package io.geodesica.knime.node.features;

import org.jspecify.annotations.NullMarked;
