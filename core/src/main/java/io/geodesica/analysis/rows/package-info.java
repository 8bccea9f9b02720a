/**
 * An input table's rows as checked points and vectors, each with its status. Internal: not for
 * other programs.
 */
@NullMarked
package io.geodesica.analysis.rows;

import org.jspecify.annotations.NullMarked;
