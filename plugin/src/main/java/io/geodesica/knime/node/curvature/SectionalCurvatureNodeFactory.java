package io.geodesica.knime.node.curvature;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.port.PgaModelPort;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Sectional Curvature node. */
public final class SectionalCurvatureNodeFactory extends DefaultNodeFactory {
  public SectionalCurvatureNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Manipulator,
                "Sectional Curvature",
                "Measures how a manifold curves at each point.")
            .keywords("Gaussian curvature", "scalar curvature", "Riemann tensor", "Jacobi field")
            .inputs(
                Port.manifold(),
                Port.optionalTable(
                    "Points",
                    "One point in each row, and if you like two tangent vectors. Not needed with a model."),
                new Port(
                    "PGA model",
                    "Optional: a model with two or more components. Its base point and first two directions then take the place of the table.",
                    PgaModelPort.optionalType()))
            .outputs(
                Port.table(
                    "Curvature",
                    "The input, or the model's base point, with the plane's Sectional curvature and Jacobi estimate, the Min, Max and Scalar curvature, and the Status."))
            .view("The data, coloured by curvature.")
            .analysis(SectionalCurvatureParameters.class));
  }
}
