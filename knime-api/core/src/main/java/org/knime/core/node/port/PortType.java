package org.knime.core.node.port;

public class PortType {

  PortType() {}
}
