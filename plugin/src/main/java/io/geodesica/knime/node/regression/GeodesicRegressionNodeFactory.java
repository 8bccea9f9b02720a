package io.geodesica.knime.node.regression;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Geodesic Regression node. */
public final class GeodesicRegressionNodeFactory extends DefaultNodeFactory {
  public GeodesicRegressionNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Learner,
                "Geodesic Regression",
                "Fits a geodesic that the points follow as a number grows.")
            .keywords(
                "least squares",
                "trend",
                "growth",
                "prediction",
                "linear regression",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(
                Port.manifold(),
                Port.table("Points", "One point in each row, and its value of the predictor."),
                Port.optionalTable(
                    "Rows to predict", "Optional: a table with the predictor's column."))
            .outputs(
                Port.table(
                    "Fit",
                    "One row: the geodesic's point at the Predictor mean, its Velocity, the Residual, R squared, and whether the search converged."),
                Port.table(
                    "Fitted",
                    "The input, with each row's Fitted point, the Distance to it, and the Status."),
                Port.table(
                    "Predictions",
                    "The rows to predict, with the Predicted point and the Status. It is empty if there are none."))
            .view("The data with the fitted geodesic, and the residuals against the predictor.")
            .analysis(GeodesicRegressionParameters.class));
  }
}
