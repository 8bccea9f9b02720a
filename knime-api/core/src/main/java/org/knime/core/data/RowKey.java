package org.knime.core.data;

public class RowKey {

  RowKey() {}

  public static native RowKey createRowKey(long a);

  public native String getString();

  public RowKey(String a) {}
}
