/** Time series as the frames from which their covariances are estimated. */
@NullMarked
package io.geodesica.analysis.series;

import org.jspecify.annotations.NullMarked;
