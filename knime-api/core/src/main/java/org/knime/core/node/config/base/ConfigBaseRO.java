package org.knime.core.node.config.base;

import org.knime.core.node.InvalidSettingsException;

public interface ConfigBaseRO {
  int getInt(String a) throws InvalidSettingsException;

  String getString(String a, String b);

  boolean containsKey(String a);
}
