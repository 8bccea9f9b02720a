package io.geodesica.knime.node.covariances;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.port.ManifoldPort;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Covariance Matrices node. */
public final class CovarianceMatricesNodeFactory extends DefaultNodeFactory {
  public CovarianceMatricesNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Manipulator,
                "Covariance Matrices",
                "Turns each of many time series into a covariance or correlation matrix.")
            .keywords(
                "time series",
                "SPD",
                "Ledoit-Wolf",
                "OAS",
                "shrinkage",
                "correlation",
                "connectivity",
                "EEG",
                "epochs")
            .inputs(
                Port.table(
                    "Frames",
                    "One moment of a series in each row: a numeric column for each channel, and a column that names the series."))
            .outputs(
                new Port(
                    "Manifold",
                    "The space of the matrices, for the other Geodesica nodes.",
                    ManifoldPort.type()),
                Port.table(
                    "Covariances",
                    "One row for each series: the columns that are kept, the upper triangle s1_1, s1_2..., the number of Frames, the Shrinkage and the Status."))
            .series(CovarianceMatricesParameters.class));
  }
}
