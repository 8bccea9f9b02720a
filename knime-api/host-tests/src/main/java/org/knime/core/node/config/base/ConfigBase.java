package org.knime.core.node.config.base;

import java.util.Set;

public abstract class ConfigBase extends AbstractConfigEntry implements ConfigBaseWO {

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
}
