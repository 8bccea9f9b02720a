/** The Sectional Curvature node. */
@NullMarked
package io.geodesica.knime.node.curvature;

import org.jspecify.annotations.NullMarked;
