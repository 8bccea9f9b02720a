package io.geodesica.knime.node.sampler;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.dialog.BasePoints;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Manifold Sampler node. */
public final class ManifoldSamplerNodeFactory extends DefaultNodeFactory {
  public ManifoldSamplerNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Source,
                "Manifold Sampler",
                "Draws random points about a base point of a manifold.")
            .keywords("random", "Gaussian", "normal distribution", "simulation", "data generator")
            .inputs(Port.manifold(), BasePoints.port("about which to draw"))
            .outputs(Port.table("Points", "One point in each row, and its Status."))
            .analysis(ManifoldSamplerParameters.class));
  }
}
