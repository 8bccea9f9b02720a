/** The Exact PGA node. */
@NullMarked
package io.geodesica.knime.node.exactpga;

import org.jspecify.annotations.NullMarked;
