package org.knime.core.data;

public class DataTableSpecCreator {

  public DataTableSpecCreator(DataTableSpec a) {}

  public native DataTableSpec createSpec();

  public native DataTableSpecCreator replaceColumn(int a, DataColumnSpec b);
}
