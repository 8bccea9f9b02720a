package org.knime.core.data.container;

import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;

public class DataContainer {

  public DataContainer(DataTableSpec a) {}

  public native void addRowToTable(DataRow a);

  public native void close();
}
