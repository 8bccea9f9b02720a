/** The Conjugate Point Scan node. */
@NullMarked
package io.geodesica.knime.node.conjugatepoints;

import org.jspecify.annotations.NullMarked;
