/** Measures the kernels with JMH and the jobs as whole commands. Never shipped. */
@NullMarked
package io.geodesica.benchmarks;

import org.jspecify.annotations.NullMarked;
