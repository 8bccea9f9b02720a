package org.knime.node;

import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeModel;

public abstract class DefaultNodeFactory extends ConfigurableNodeFactory<NodeModel> {

  protected DefaultNodeFactory(DefaultNode a) {}
}
