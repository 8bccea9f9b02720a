/** The ways to draw each kind of space, and its points. Internal: not for other programs. */
@NullMarked
package io.geodesica.report.scenery;

import org.jspecify.annotations.NullMarked;
