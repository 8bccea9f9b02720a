package org.knime.core.data.vector.doublevector;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class DoubleVectorCellFactory {
  public static final DataType TYPE = null;

  DoubleVectorCellFactory() {}

  public static native <T extends DataCell> T createCell(double[] a);
}
