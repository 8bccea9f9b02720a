package org.knime.core.node.workflow;

public abstract class NodeAnnotation extends Annotation {

  NodeAnnotation() {}
}
