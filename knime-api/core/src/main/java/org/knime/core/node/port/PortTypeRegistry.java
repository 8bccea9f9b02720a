package org.knime.core.node.port;

public class PortTypeRegistry {

  PortTypeRegistry() {}

  public static native PortTypeRegistry getInstance();

  public native PortType getPortType(Class<? extends PortObject> a);

  public native PortType getPortType(Class<? extends PortObject> a, boolean b);
}
