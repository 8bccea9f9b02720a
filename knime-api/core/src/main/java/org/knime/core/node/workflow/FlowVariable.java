package org.knime.core.node.workflow;

public class FlowVariable {

  public FlowVariable(String a, String b) {}

  public FlowVariable(String a, double b) {}

  public FlowVariable(String a, int b) {}
}
