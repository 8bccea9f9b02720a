package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

public abstract class ExecutionContext extends ExecutionMonitor {

  ExecutionContext() {}

  public native BufferedDataContainer createDataContainer(DataTableSpec a);

  public native BufferedDataTable createJoinedTable(
      BufferedDataTable a, BufferedDataTable b, ExecutionMonitor c)
      throws CanceledExecutionException;

  public native BufferedDataTable createSpecReplacerTable(BufferedDataTable a, DataTableSpec b);
}
