package org.knime.core.webui.node;

import org.knime.core.node.workflow.NodeContainer;

public interface NodeWrapper {

  static NodeWrapper of(NodeContainer a) {
    throw new UnsupportedOperationException();
  }
}
