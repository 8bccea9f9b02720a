package io.geodesica.knime.node.features;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.dialog.BasePoints;
import io.geodesica.knime.port.PgaModelPort;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Tangent Features node. */
public final class TangentFeaturesNodeFactory extends DefaultNodeFactory {
  public TangentFeaturesNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner,
                "Tangent Features",
                "Turns points on a manifold into flat coordinates for other learners.")
            .keywords(
                "tangent space",
                "tangent coordinates",
                "vectorize",
                "logarithm map",
                "classification",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(
                Port.manifold(), Port.points(), BasePoints.port("at which the features are taken"))
            .outputs(
                Port.table(
                    "Features", "The input, with each point's features T1, T2... and its Status."),
                new Port(
                    "PGA model",
                    "The base point and the basis. PGA Apply gives other rows the same features, and PGA Reconstruct turns features into points.",
                    PgaModelPort.type()))
            .analysis(TangentFeaturesParameters.class));
  }
}
