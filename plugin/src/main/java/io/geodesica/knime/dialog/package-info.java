/** Settings that several nodes share. Workflows store the fields' names as keys. */
@NullMarked
package io.geodesica.knime.dialog;

import org.jspecify.annotations.NullMarked;
