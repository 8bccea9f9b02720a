package io.geodesica.knime.node.linearizedpga;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.dialog.PgaParameters;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Linearized PGA node. */
public final class LinearizedPgaNodeFactory extends DefaultNodeFactory {
  public LinearizedPgaNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner,
                "Linearized PGA",
                "Principal component analysis in the tangent space of a manifold.")
            .keywords(
                "principal geodesic analysis",
                "tangent PCA",
                "dimensionality reduction",
                "PCA",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(PgaParameters.inputs())
            .outputs(
                Port.table(
                    "Components",
                    "One row for each component: its Eigenvalue, its Share of the total variance, and its Direction at the base point."),
                Port.table(
                    "Scores", "The input, with each point's scores PG1, PG2... and its Status."),
                PgaParameters.basePointOutput(),
                Port.model())
            .view("The data with the first two geodesics, the scores, and each component's share.")
            .analysis(LinearizedPgaParameters.class));
  }
}
