package org.knime.core.data.property;

import java.awt.Color;

public final class ColorAttr {
  ColorAttr() {}

  public native Color getColor();
}
