package org.knime.core.webui.page;

import java.io.IOException;
import java.io.InputStream;

public interface Resource {
  InputStream getInputStream() throws IOException;
}
