package org.knime.core.node.workflow;

import org.knime.core.node.NodeProgressMonitor;

public abstract class SingleNodeContainer extends NodeContainer {

  SingleNodeContainer() {}

  public native NodeAnnotation getNodeAnnotation();

  public native NodeContainerState getNodeContainerState();

  public native NodeMessage getNodeMessage();

  public abstract int getNrOutPorts();

  public abstract NodeOutPort getOutPort(int a);

  public native NodeProgressMonitor getProgressMonitor();

  public native void setUIInformation(NodeUIInformation a);
}
