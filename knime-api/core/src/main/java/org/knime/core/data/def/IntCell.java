package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;

public class IntCell extends DataCell implements LongValue, DoubleValue {
  public static final DataType TYPE = null;

  public IntCell(int a) {}

  @Override
  public native double getDoubleValue();

  @Override
  public native String toString();
}
