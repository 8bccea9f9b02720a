package org.knime.core.node;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {

  protected ConfigurableNodeFactory() {}
}
