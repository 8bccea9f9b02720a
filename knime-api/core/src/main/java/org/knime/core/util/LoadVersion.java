package org.knime.core.util;

public enum LoadVersion {
  V4010
}
