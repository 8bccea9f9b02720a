/** The Landmark Reader node. */
@NullMarked
package io.geodesica.knime.node.reader;

import org.jspecify.annotations.NullMarked;
