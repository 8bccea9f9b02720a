package org.knime.core.webui.node;

import java.util.Optional;
import org.knime.core.webui.page.Resource;

public final class PageResourceManager<N extends NodeWrapper> {
  PageResourceManager() {}

  public native String getPagePath(N a);

  public native Optional<Resource> getPageResource(String a);
}
