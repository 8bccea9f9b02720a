package org.knime.core.node.workflow.action;

import org.knime.core.node.workflow.NodeID;

public final class MetaNodeToSubNodeResult {
  MetaNodeToSubNodeResult() {}

  public native NodeID getConvertedNodeID();
}
