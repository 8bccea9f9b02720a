/** What turns an analysis into a node: KNIME's tables, threads and node API. */
@NullMarked
package io.geodesica.knime.adapter;

import org.jspecify.annotations.NullMarked;
