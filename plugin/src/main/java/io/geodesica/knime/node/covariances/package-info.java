/** The Covariance Matrices node. */
@NullMarked
package io.geodesica.knime.node.covariances;

import org.jspecify.annotations.NullMarked;
