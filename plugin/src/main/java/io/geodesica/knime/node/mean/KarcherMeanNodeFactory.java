package io.geodesica.knime.node.mean;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Karcher Mean node. */
public final class KarcherMeanNodeFactory extends DefaultNodeFactory {
  public KarcherMeanNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner, "Karcher Mean", "Finds the average of points on a manifold.")
            .keywords(
                "Frechet mean",
                "intrinsic mean",
                "average",
                "centroid",
                "barycenter",
                "Fréchet mean",
                "median",
                "bootstrap",
                "confidence",
                "alpha95",
                "mean shape",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(Port.manifold(), Port.points())
            .outputs(
                Port.table(
                    "Mean",
                    "One row for each group: the mean's coordinates, the Frechet variance, the number of rows used, and whether the search converged. On request, the confidence region follows."),
                Port.table(
                    "Distances",
                    "The input, with each point's Distance from its mean and its Status."))
            .view("The data with each group's mean, and the distances from it.")
            .analysis(KarcherMeanParameters.class));
  }
}
