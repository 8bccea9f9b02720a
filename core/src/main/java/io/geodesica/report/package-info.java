/**
 * A result as one self-contained HTML page. A view turns an analysis' findings into panels of plain
 * data, which are the stored form; the scripts in this package's resources draw them with D3.
 */
@NullMarked
package io.geodesica.report;

import org.jspecify.annotations.NullMarked;
