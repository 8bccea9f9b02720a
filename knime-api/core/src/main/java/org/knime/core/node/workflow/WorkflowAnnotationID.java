package org.knime.core.node.workflow;

public final class WorkflowAnnotationID {
  WorkflowAnnotationID() {}
}
