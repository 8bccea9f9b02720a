package org.knime.core.data.property;

import org.knime.core.data.DataCell;

public final class ColorHandler {
  ColorHandler() {}

  public native ColorAttr getColorAttr(DataCell a);
}
