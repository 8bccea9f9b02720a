package org.knime.core.webui.node.dialog;

import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;

public class NodeDialogManager {

  NodeDialogManager() {}

  public native DataServiceManager<NodeWrapper> getDataServiceManager();

  public static native NodeDialogManager getInstance();
}
