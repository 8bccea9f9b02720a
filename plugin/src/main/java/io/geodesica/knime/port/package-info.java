/** The Manifold and PGA Model ports. Workflows store these classes' names. */
@NullMarked
package io.geodesica.knime.port;

import org.jspecify.annotations.NullMarked;
