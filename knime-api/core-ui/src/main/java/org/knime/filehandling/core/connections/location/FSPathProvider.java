package org.knime.filehandling.core.connections.location;

import java.io.IOException;
import org.knime.filehandling.core.connections.FSPath;

public interface FSPathProvider extends AutoCloseable {

  @Override
  void close() throws IOException;

  FSPath getPath();
}
