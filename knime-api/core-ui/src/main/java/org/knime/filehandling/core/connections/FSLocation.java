package org.knime.filehandling.core.connections;

public final class FSLocation implements FSLocationSpec {

  FSLocation() {}

  public String getFileSystemCategory() {
    throw new UnsupportedOperationException();
  }

  public String getPath() {
    throw new UnsupportedOperationException();
  }
}
