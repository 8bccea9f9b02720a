package org.knime.core.node.workflow;

public final class WorkflowCopyContent {
  WorkflowCopyContent() {}

  public static native Builder builder();

  public native NodeID[] getNodeIDs();

  public static class Builder {
    Builder() {}

    public native WorkflowCopyContent build();

    public native Builder setIncludeInOutConnections(boolean a);

    public native Builder setNodeIDs(NodeID... a);
  }
}
