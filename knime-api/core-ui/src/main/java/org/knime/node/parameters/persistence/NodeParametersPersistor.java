package org.knime.node.parameters.persistence;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

public interface NodeParametersPersistor<T> {
  T load(NodeSettingsRO a) throws InvalidSettingsException;

  void save(T a, NodeSettingsWO b);

  String[][] getConfigPaths();
}
