package org.knime.core.webui.node;

import org.knime.core.node.workflow.NodeContainer;

public interface NodePortWrapper extends NodeWrapper {
  static NodePortWrapper of(NodeContainer a, int b, int c) {
    throw new UnsupportedOperationException();
  }
}
