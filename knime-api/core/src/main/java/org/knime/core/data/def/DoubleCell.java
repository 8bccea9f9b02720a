package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;

public class DoubleCell extends DataCell implements DoubleValue {
  public static final DataType TYPE = null;

  public DoubleCell(double a) {}

  @Override
  public native double getDoubleValue();

  @Override
  public native String toString();
}
