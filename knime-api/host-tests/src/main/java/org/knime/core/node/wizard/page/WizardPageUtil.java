package org.knime.core.node.wizard.page;

import java.util.List;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;

public final class WizardPageUtil {
  WizardPageUtil() {}

  public static native List<NativeNodeContainer> getWizardPageNodes(WorkflowManager a);
}
