package org.knime.core.webui.node.view.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.NodeWrapper;

public final class TableViewManager<N extends NodeWrapper> {
  TableViewManager() {}

  public native Optional<HiLiteHandler> getHiLiteHandler(N a);

  public native Set<RowKey> callSelectionTranslationService(N a, List<String> b) throws IOException;

  public native List<String> callSelectionTranslationService(N a, Set<RowKey> b) throws IOException;
}
