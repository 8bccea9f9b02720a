package io.geodesica.knime.node.apply;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The PGA Apply node. */
public final class PgaApplyNodeFactory extends DefaultNodeFactory {
  public PgaApplyNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Predictor, "PGA Apply", "Scores new points with a fitted PGA model.")
            .keywords(
                "principal geodesic analysis",
                "PCA Apply",
                "projection",
                "anomaly",
                "outlier",
                "PCA")
            .inputs(Port.fittedModel(), Port.points())
            .outputs(
                Port.table(
                    "Scores",
                    "The input, with each point's scores PG1, PG2... (T1, T2... for a model from Tangent Features), its Distance from the subspace, the Projected point if asked for, and its Status."))
            .scoring(PgaApplyParameters.class));
  }
}
