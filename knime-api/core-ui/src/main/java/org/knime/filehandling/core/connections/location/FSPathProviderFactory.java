package org.knime.filehandling.core.connections.location;

import java.io.IOException;
import java.util.Optional;
import org.knime.filehandling.core.connections.FSConnection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.FSLocationSpec;

public abstract class FSPathProviderFactory implements AutoCloseable {

  FSPathProviderFactory() {}

  public static FSPathProviderFactory newFactory(Optional<FSConnection> a, FSLocationSpec b) {
    throw new UnsupportedOperationException();
  }

  @Override
  public abstract void close() throws IOException;

  public abstract FSPathProvider create(FSLocation a);
}
