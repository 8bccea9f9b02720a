package io.geodesica.knime.node.reconstruct;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The PGA Reconstruct node. */
public final class PgaReconstructNodeFactory extends DefaultNodeFactory {
  public PgaReconstructNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Predictor,
                "PGA Reconstruct",
                "Turns the scores of a PGA model back into points.")
            .keywords(
                "principal geodesic analysis",
                "PCA Inversion",
                "modes of variation",
                "denoise",
                "PCA")
            .inputs(
                Port.fittedModel(),
                Port.optionalTable(
                    "Scores",
                    "Optional: scores in each row. Without it the node gives only the modes."))
            .outputs(
                Port.table(
                    "Points",
                    "The input, with the coordinates of the point that each row's scores stand for, and its Status."),
                Port.table(
                    "Modes",
                    "For each Component, the points at -2 to 2 Standard deviations from the base point."))
            .analysis(PgaReconstructParameters.class));
  }
}
