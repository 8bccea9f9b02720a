package org.knime.core.node.config.base;

import java.util.Set;
import org.knime.core.node.InvalidSettingsException;

public abstract class ConfigBase extends AbstractConfigEntry implements ConfigBaseRO, ConfigBaseWO {

  public ConfigBase(String a) {}

  @Override
  public native void addBoolean(String a, boolean b);

  @Override
  public native void addInt(String a, int b);

  @Override
  public native void addIntArray(String a, int... b);

  @Override
  public native void addString(String a, String b);

  @Override
  public native void addStringArray(String a, String... b);

  public native AbstractConfigEntry getEntry(String a);

  public native Set<String> keySet();

  @Override
  public native int getInt(String a) throws InvalidSettingsException;

  @Override
  public native String getString(String a, String b);

  @Override
  public native boolean containsKey(String a);
}
