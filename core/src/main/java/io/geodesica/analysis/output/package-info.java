/** Output tables: their columns, and their rows as cells. Internal: not for other programs. */
@NullMarked
package io.geodesica.analysis.output;

import org.jspecify.annotations.NullMarked;
