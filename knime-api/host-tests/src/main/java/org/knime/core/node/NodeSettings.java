package org.knime.core.node;

import org.knime.core.node.config.Config;

public class NodeSettings extends Config implements NodeSettingsRO, NodeSettingsWO {

  public NodeSettings(String a) {
    super((String) null);
  }

  @Override
  public native NodeSettingsWO addNodeSettings(String a);

  public native NodeSettings getNodeSettings(String a) throws InvalidSettingsException;
}
