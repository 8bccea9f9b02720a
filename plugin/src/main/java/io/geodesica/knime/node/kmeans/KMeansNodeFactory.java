package io.geodesica.knime.node.kmeans;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Manifold k-Means node. */
public final class KMeansNodeFactory extends DefaultNodeFactory {
  public KMeansNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner, "Manifold k-Means", "Finds clusters of points on a manifold.")
            .keywords(
                "clustering",
                "kmeans",
                "k-means++",
                "Lloyd",
                "unsupervised",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(Port.manifold(), Port.points())
            .outputs(
                Port.table(
                    "Centres",
                    "One row for each Cluster: its centre's coordinates, its Frechet variance, its number of rows, whether the search converged, and its Sum of squares."),
                Port.table(
                    "Clustered points",
                    "The input, with each point's Cluster, its Distance from that one's centre, and its Status."))
            .view(
                "The data with the centres, how clear each row's cluster is, and the clusters' sizes.")
            .analysis(KMeansParameters.class));
  }
}
