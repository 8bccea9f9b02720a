package org.knime.core.node.config.base;

public interface ConfigBaseWO {

  void addBoolean(String a, boolean b);

  void addInt(String a, int b);

  void addIntArray(String a, int... b);

  void addString(String a, String b);

  void addStringArray(String a, String... b);
}
