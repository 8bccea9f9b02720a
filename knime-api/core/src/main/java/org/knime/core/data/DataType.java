package org.knime.core.data;

public class DataType {

  DataType() {}

  public static native DataCell getMissingCell();

  public native boolean isCompatible(Class<? extends DataValue> a);

  public native DataType getCollectionElementType();
}
