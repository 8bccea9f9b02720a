package org.knime.core.node.workflow;

import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.LoadVersion;
import org.knime.core.util.Version;

public class WorkflowLoadHelper {

  public WorkflowLoadHelper(WorkflowContextV2 a) {}

  public native UnknownKNIMEVersionLoadPolicy getUnknownKNIMEVersionLoadPolicy(
      LoadVersion a, Version b, boolean c);

  public enum UnknownKNIMEVersionLoadPolicy {
    Try
  }
}
