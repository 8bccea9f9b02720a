/** A page for each kind of result. Internal: not for other programs. */
@NullMarked
package io.geodesica.report.view;

import org.jspecify.annotations.NullMarked;
