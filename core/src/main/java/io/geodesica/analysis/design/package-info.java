/**
 * The factors and covariates of a linear model, read from a table. Internal: not for other
 * programs.
 */
@NullMarked
package io.geodesica.analysis.design;

import org.jspecify.annotations.NullMarked;
