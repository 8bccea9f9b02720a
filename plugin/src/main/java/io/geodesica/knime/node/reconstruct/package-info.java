/** The PGA Reconstruct node. */
@NullMarked
package io.geodesica.knime.node.reconstruct;

import org.jspecify.annotations.NullMarked;
