package org.knime.core.node.workflow;

public class NodeUIInformation {

  NodeUIInformation() {}

  public static native Builder builder();

  public static class Builder {

    Builder() {}

    public native NodeUIInformation build();

    public native Builder setNodeLocation(int a, int b, int c, int d);
  }
}
