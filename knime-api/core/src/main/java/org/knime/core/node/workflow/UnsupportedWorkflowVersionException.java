package org.knime.core.node.workflow;

public abstract class UnsupportedWorkflowVersionException extends Exception {

  UnsupportedWorkflowVersionException() {}
}
