package io.geodesica.manifold.builtin;

import java.util.function.UnaryOperator;

/** Parallel transport from a geodesic's start to its end, and back, between their bases. */
record Transport(Frame end, UnaryOperator<double[]> forth, UnaryOperator<double[]> back) {}
