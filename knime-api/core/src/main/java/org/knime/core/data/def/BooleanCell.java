package org.knime.core.data.def;

import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;

public abstract class BooleanCell extends DataCell implements BooleanValue, LongValue, DoubleValue {
  public static final BooleanCell TRUE = null;
  public static final BooleanCell FALSE = null;
  public static final DataType TYPE = null;

  BooleanCell() {}
}
