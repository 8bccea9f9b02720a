package org.knime.core.data;

import java.util.List;
import org.knime.core.data.property.ColorHandler;

public class DataColumnSpec {

  DataColumnSpec() {}

  public native String getName();

  public native DataType getType();

  public native List<String> getElementNames();

  public native ColorHandler getColorHandler();

  public native DataColumnProperties getProperties();
}
