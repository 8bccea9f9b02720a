package io.geodesica.knime.adapter;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.CovarianceAnalysis;
import java.util.List;
import org.knime.node.parameters.NodeParameters;

/** The settings of a node that turns time series into points, and brings their manifold. */
public interface SeriesParameters extends NodeParameters {
  /** The node's only input. */
  int FRAMES_PORT = 0;

  CovarianceAnalysis analysis(List<Column> input);
}
