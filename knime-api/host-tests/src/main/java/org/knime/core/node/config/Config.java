package org.knime.core.node.config;

import org.knime.core.data.DataType;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.config.base.ConfigBase;

public abstract class Config extends ConfigBase implements ConfigWO {

  protected Config(String a) {
    super((String) null);
  }

  @Override
  public native void addDataType(String a, DataType b);

  public native void addEntry(AbstractConfigEntry a);
}
