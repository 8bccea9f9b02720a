package org.knime.core.node.property.hilite;

import java.util.Set;
import org.knime.core.data.RowKey;

public class HiLiteHandler {
  HiLiteHandler() {}

  public native void fireHiLiteEvent(Set<RowKey> a);

  public native void fireClearHiLiteEvent();

  public native Set<RowKey> getHiLitKeys();
}
