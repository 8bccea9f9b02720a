package org.knime.core.node.workflow;

import java.util.Optional;

public class NodeMessage {

  NodeMessage() {}

  public native String getMessage();

  public native Optional<String> getIssue();
}
