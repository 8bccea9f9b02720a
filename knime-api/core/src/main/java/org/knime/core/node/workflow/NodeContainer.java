package org.knime.core.node.workflow;

public abstract class NodeContainer {
  NodeContainer() {}

  public native NodeID getID();

  public native WorkflowManager getParent();
}
