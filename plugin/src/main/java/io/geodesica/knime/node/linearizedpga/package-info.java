/** The Linearized PGA node. */
@NullMarked
package io.geodesica.knime.node.linearizedpga;

import org.jspecify.annotations.NullMarked;
