package org.knime.core.node.workflow;

public abstract class SubNodeContainer extends SingleNodeContainer {
  SubNodeContainer() {}

  public native WorkflowManager getWorkflowManager();

  public native NodeID getVirtualInNodeID();
}
