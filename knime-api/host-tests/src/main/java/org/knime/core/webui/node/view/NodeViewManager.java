package org.knime.core.webui.node.view;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.view.table.TableViewManager;

public final class NodeViewManager {
  NodeViewManager() {}

  public native DataServiceManager<NodeWrapper> getDataServiceManager();

  public static native NodeViewManager getInstance();

  public native PageResourceManager<NodeWrapper> getPageResourceManager();

  public static native boolean hasNodeView(NodeContainer a);

  public native TableViewManager<NodeWrapper> getTableViewManager();

  public native void updateNodeViewSettings(NativeNodeContainer a) throws InvalidSettingsException;

  public native boolean canBeUsedInReport(NativeNodeContainer a);
}
