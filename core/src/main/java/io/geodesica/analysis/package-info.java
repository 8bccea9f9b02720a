/** One analysis per node and command: settings and tables in, tables and warnings out. */
@NullMarked
package io.geodesica.analysis;

import org.jspecify.annotations.NullMarked;
