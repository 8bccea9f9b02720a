package io.geodesica.knime.node.manifold;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.port.ManifoldPort;
import io.geodesica.knime.port.ManifoldSpec;
import org.knime.node.DefaultNodeFactory;

/** The Manifold Definition node. */
public final class ManifoldDefinitionNodeFactory extends DefaultNodeFactory {
  public ManifoldDefinitionNodeFactory() {
    super(
        new NodeBuilder(
                "Manifold Definition",
                "Picks a curved space from a list, or defines one by formulas.")
            .keywords(
                "surface",
                "sphere",
                "torus",
                "globe",
                "rotation",
                "quaternion",
                "covariance",
                "shape",
                "equation",
                "metric",
                "curved space")
            .outputs(
                new Port(
                    "Manifold", "The space, for the other Geodesica nodes.", ManifoldPort.type()))
            .build(
                ManifoldParameters.class,
                (input, output) -> output.setOutSpec(0, spec(input.getParameters())),
                (input, output) ->
                    output.setOutData(0, new ManifoldPort(spec(input.getParameters())))));
  }

  private static ManifoldSpec spec(ManifoldParameters parameters) {
    return new ManifoldSpec(parameters.definition());
  }
}
