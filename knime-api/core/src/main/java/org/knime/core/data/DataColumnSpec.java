package org.knime.core.data;

public class DataColumnSpec {

  DataColumnSpec() {}

  public native String getName();

  public native DataType getType();
}
