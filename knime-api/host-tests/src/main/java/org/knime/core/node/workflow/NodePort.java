package org.knime.core.node.workflow;

public interface NodePort {

  String getPortName();
}
