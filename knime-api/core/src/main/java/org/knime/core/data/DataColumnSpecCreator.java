package org.knime.core.data;

public class DataColumnSpecCreator {

  public DataColumnSpecCreator(String a, DataType b) {}

  public native DataColumnSpec createSpec();

  public DataColumnSpecCreator(DataColumnSpec a) {}

  public native void setName(String a);

  public native void setProperties(DataColumnProperties a);
}
