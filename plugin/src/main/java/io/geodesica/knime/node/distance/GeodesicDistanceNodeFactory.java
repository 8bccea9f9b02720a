package io.geodesica.knime.node.distance;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.dialog.BasePoints;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Geodesic Distance node. */
public final class GeodesicDistanceNodeFactory extends DefaultNodeFactory {
  public GeodesicDistanceNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Manipulator,
                "Geodesic Distance",
                "Measures the shortest way between points on a manifold.")
            .keywords(
                "logarithm map",
                "Log",
                "great circle",
                "distance matrix",
                "pairwise",
                "tangent vector",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(
                Port.manifold(),
                Port.points(),
                BasePoints.port("from which distances are measured"))
            .outputs(
                Port.table(
                    "Distances",
                    "The input, with the Distance, the Log and the Status. For all pairs, a square matrix."))
            .analysis(GeodesicDistanceParameters.class));
  }
}
