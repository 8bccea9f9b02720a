package org.knime.core.webui.node;

public class DataServiceManager<N extends NodeWrapper> {

  DataServiceManager() {}

  public native String callApplyDataService(N a, String b);

  public native String callInitialDataService(N a);

  public native String callRpcDataService(N a, String b);
}
