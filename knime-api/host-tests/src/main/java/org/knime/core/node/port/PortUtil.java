package org.knime.core.node.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

public class PortUtil {

  PortUtil() {}

  public static native PortObject readObjectFromStream(InputStream a, ExecutionMonitor b)
      throws IOException, CanceledExecutionException;

  public static native void writeObjectToStream(PortObject a, OutputStream b, ExecutionMonitor c)
      throws IOException, CanceledExecutionException;
}
