package org.knime.core.data;

public abstract class DataCell implements DataValue {

  public DataCell() {}

  @Override
  public native boolean equals(Object a);

  public native boolean isMissing();

  @Override
  public abstract String toString();

  @Override
  public native int hashCode();
}
