package org.knime.core.data.property;

public final class ColorHandler {
  ColorHandler() {}
}
