package org.knime.core.node.workflow.action;

import org.knime.core.node.workflow.NodeID;

public final class CollapseIntoMetaNodeResult {
  CollapseIntoMetaNodeResult() {}

  public native NodeID getCollapsedMetanodeID();
}
