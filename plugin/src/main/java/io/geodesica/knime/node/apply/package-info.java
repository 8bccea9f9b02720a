/** The PGA Apply node. */
@NullMarked
package io.geodesica.knime.node.apply;

import org.jspecify.annotations.NullMarked;
