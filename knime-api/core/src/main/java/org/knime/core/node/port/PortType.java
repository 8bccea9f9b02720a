package org.knime.core.node.port;

public class PortType {

  PortType() {}

  public native boolean isOptional();
}
