package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainer;

public abstract class BufferedDataContainer extends DataContainer {

  BufferedDataContainer() {
    super((DataTableSpec) null);
  }

  public native BufferedDataTable getTable();
}
