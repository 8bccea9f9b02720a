package io.geodesica.knime.adapter;

import io.geodesica.analysis.RowSettings;
import org.knime.node.parameters.NodeParameters;

/** The settings of a node that only draws its points. */
public interface DrawingParameters extends NodeParameters {
  RowSettings rows(Inputs inputs);
}
