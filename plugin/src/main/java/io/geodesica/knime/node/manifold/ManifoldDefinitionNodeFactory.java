package io.geodesica.knime.node.manifold;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.adapter.Views;
import io.geodesica.knime.port.ManifoldPort;
import io.geodesica.knime.port.ManifoldSpec;
import io.geodesica.report.Report;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNodeFactory;

/** The Manifold Definition node. */
public final class ManifoldDefinitionNodeFactory extends DefaultNodeFactory {
  public ManifoldDefinitionNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Source,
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
                "curved space",
                "Procrustes",
                "SPD",
                "circular",
                "angles",
                "directional",
                "compositional",
                "hyperbolic",
                "landmarks",
                "Euler",
                "pose",
                "axial",
                "correlation",
                "Wasserstein",
                "Grassmann")
            .outputs(
                new Port(
                    "Manifold", "The space, for the other Geodesica nodes.", ManifoldPort.type()))
            .view("The formulas, the dimension, the expected columns, and the surface.")
            .build(
                ManifoldParameters.class,
                (input, output) -> output.setOutSpec(0, spec(input.getParameters())),
                ManifoldDefinitionNodeFactory::execute));
  }

  private static void execute(ExecuteInput input, ExecuteOutput output) {
    ManifoldSpec spec = spec(input.getParameters());
    output.setOutData(0, new ManifoldPort(spec));
    Views.keep(() -> Report.of(spec.definition()), spec.definition().warnings(), output);
  }

  private static ManifoldSpec spec(ManifoldParameters parameters) {
    return new ManifoldSpec(parameters.definition());
  }
}
