package io.geodesica.manifold.symmetric;

import java.util.function.UnaryOperator;

/** Parallel transport from a geodesic's start to its end, and back, between their bases. */
record ParallelTransport(
    SymmetricTangentSpace end, UnaryOperator<double[]> forth, UnaryOperator<double[]> back) {}
