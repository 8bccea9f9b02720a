package org.knime.core.data;

public class DataColumnSpecCreator {

  public DataColumnSpecCreator(String a, DataType b) {}

  public native DataColumnSpec createSpec();
}
