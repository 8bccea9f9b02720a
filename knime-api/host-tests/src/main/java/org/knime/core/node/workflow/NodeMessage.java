package org.knime.core.node.workflow;

public class NodeMessage {

  NodeMessage() {}

  public native String getMessage();
}
