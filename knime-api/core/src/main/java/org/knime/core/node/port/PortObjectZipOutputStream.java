package org.knime.core.node.port;

import java.util.zip.ZipOutputStream;

public abstract class PortObjectZipOutputStream extends ZipOutputStream {

  PortObjectZipOutputStream() {
    super(null);
  }
}
