package org.knime.node;

import java.util.function.Consumer;
import org.knime.core.node.port.PortType;

public interface RequirePorts {

  default DefaultNode.RequireModel ports(Consumer<PortsAdder> a) {
    throw new UnsupportedOperationException();
  }

  interface PortsAdder {

    PortsAdder addInputPort(String a, String b, PortType c);

    PortsAdder addOutputPort(String a, String b, PortType c);
  }
}
