package io.geodesica.knime.node.nearest;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Nearest Centre node. */
public final class NearestCentreNodeFactory extends DefaultNodeFactory {
  public NearestCentreNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Predictor,
                "Nearest Centre",
                "Labels points on a manifold by the nearest of some centres.")
            .keywords(
                "classification",
                "classifier",
                "minimum distance to mean",
                "MDM",
                "nearest center",
                "nearest centroid",
                "cluster assigner",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(
                Port.manifold(),
                Port.points(),
                Port.table(
                    "Centres",
                    "One centre in each row, with its label: the Mean table of Karcher Mean with groups, or the Centres of Manifold k-Means."))
            .outputs(
                Port.table(
                    "Labelled points",
                    "The input, with the label of the Nearest centre, the Distance to it, the distance to each centre if asked for, and the Status."))
            .view(
                "The data with the centres, how clear each choice is, and how many rows each centre got.")
            .analysis(NearestCentreParameters.class));
  }
}
