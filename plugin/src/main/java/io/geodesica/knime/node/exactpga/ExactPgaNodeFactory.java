package io.geodesica.knime.node.exactpga;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.dialog.PgaParameters;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Exact PGA node. */
public final class ExactPgaNodeFactory extends DefaultNodeFactory {
  public ExactPgaNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner,
                "Exact PGA",
                "Finds the geodesics that fit points on a manifold best, by true distances.")
            .keywords(
                "principal geodesic analysis",
                "PCA",
                "dimensionality reduction",
                "geodesic PCA",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(PgaParameters.inputs())
            .outputs(
                Port.table(
                    "Components",
                    "Row k describes the first k components together: their Variance and Residual, and the same for the linearized directions. It also has the Angle between the exact and the linearized component k, whether its search converged, its Direction, and its Share: the part of the variance by which it lowers the Residual."),
                Port.table(
                    "Scores",
                    "The input, with each point's scores PG1, PG2..., the Distance to its projection, and its Status."),
                PgaParameters.basePointOutput(),
                Port.model())
            .view(
                "The data with the exact and the linearized geodesic, the scores, and how well each fits.")
            .analysis(ExactPgaParameters.class));
  }
}
