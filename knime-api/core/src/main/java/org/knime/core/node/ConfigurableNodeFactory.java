package org.knime.core.node;

import org.knime.core.node.context.ModifiableNodeCreationConfiguration;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {

  protected ConfigurableNodeFactory() {}

  public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();
}
