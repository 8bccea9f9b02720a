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
                "Fits a geodesic that the points follow as a number grows, or a slope for each of several predictors.")
            .keywords(
                "least squares",
                "trend",
                "growth",
                "prediction",
                "linear regression",
                "multiple regression",
                "allometry",
                "quaternion",
                "SPD",
                "circular",
                "Procrustes")
            .inputs(
                Port.manifold(),
                Port.table("Points", "One point in each row, and its values of the predictors."),
                Port.optionalTable(
                    "Rows to predict", "Optional: a table with the predictors' columns."))
            .outputs(
                Port.table(
                    "Fit",
                    "One row for each slope: the point at the predictors' means and the slope's Velocity there; the whole fit's Residual, R squared and convergence; and the Predictor mean. With several predictors or a factor, also the slope's name and Speed."),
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
