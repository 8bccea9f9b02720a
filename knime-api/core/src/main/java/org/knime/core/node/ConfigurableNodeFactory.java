package org.knime.core.node;

import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.NodeCreationConfiguration;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {

  protected ConfigurableNodeFactory() {}

  public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();

  protected native T createNodeModel(NodeCreationConfiguration a);
}
