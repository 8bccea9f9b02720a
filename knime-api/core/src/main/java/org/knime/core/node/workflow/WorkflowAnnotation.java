package org.knime.core.node.workflow;

public class WorkflowAnnotation extends Annotation {
  WorkflowAnnotation() {}
}
