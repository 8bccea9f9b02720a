package org.knime.core.node;

import org.knime.core.node.property.hilite.HiLiteHandler;

public abstract class NodeModel {

  NodeModel() {}

  public final native HiLiteHandler getInHiLiteHandler(int a);
}
