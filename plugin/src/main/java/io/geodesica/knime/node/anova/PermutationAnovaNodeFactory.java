package io.geodesica.knime.node.anova;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Permutation ANOVA node. */
public final class PermutationAnovaNodeFactory extends DefaultNodeFactory {
  public PermutationAnovaNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner,
                "Permutation ANOVA",
                "Tests whether points on a manifold differ between groups, or depend on covariates.")
            .keywords(
                "Procrustes ANOVA",
                "PERMANOVA",
                "MANOVA",
                "ANCOVA",
                "Goodall",
                "hypothesis test",
                "p-value",
                "pairwise",
                "dispersion",
                "allometry",
                "SPD",
                "circular")
            .inputs(
                Port.manifold(),
                Port.table("Points", "One point in each row, with its groups and covariates."))
            .outputs(
                Port.table(
                    "ANOVA",
                    "One row for each term, and then the residual and the total: Df, Sum of squares, R squared, F, p and Partial R squared."),
                Port.table(
                    "Pairwise",
                    "One row for each pair of a term's groups: the Distance between their means, F, p, and p after Holm's correction."),
                Port.table(
                    "Spreads",
                    "One row for each group: its Rows and Frechet variance, and the F and p for whether the spreads of its term's groups differ."),
                Port.table(
                    "Distances",
                    "The input, with each point's Distance from the mean of all rows and its Status."))
            .view("The tests, the data by group, and each term's share of the variance.")
            .analysis(PermutationAnovaParameters.class));
  }
}
