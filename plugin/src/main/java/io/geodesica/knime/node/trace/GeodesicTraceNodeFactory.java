package io.geodesica.knime.node.trace;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Geodesic Trace node. */
public final class GeodesicTraceNodeFactory extends DefaultNodeFactory {
  public GeodesicTraceNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Manipulator,
                "Geodesic Trace",
                "Lists points along the geodesic from each row's point.")
            .keywords("exponential map", "Exp", "Jacobi field", "shooting", "path")
            .inputs(
                Port.manifold(),
                Port.table(
                    "Points",
                    "One point in each row, and the velocity with which its geodesic starts."))
            .outputs(
                Port.table(
                    "Trace",
                    "For each input Row, counted from 1 and named under Input row ID, and each time t: the point, the Jacobi field and its norm if asked for, and the Status."))
            .analysis(GeodesicTraceParameters.class));
  }
}
