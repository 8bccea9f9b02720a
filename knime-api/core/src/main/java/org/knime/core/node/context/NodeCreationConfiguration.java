package org.knime.core.node.context;

public class NodeCreationConfiguration {
  NodeCreationConfiguration() {}
}
