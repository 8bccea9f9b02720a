/** The Geodesic Regression node. */
@NullMarked
package io.geodesica.knime.node.regression;

import org.jspecify.annotations.NullMarked;
