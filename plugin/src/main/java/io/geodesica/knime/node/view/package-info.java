/** The Manifold View node. */
@NullMarked
package io.geodesica.knime.node.view;

import org.jspecify.annotations.NullMarked;
