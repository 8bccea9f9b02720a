package org.knime.core.node.workflow.contextv2;

import java.nio.file.Path;

public class WorkflowContextV2 {

  WorkflowContextV2() {}

  public static native WorkflowContextV2 forTemporaryWorkflow(Path a, Path b);
}
