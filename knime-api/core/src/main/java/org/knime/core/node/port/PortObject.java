package org.knime.core.node.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

public interface PortObject {

  PortObjectSpec getSpec();

  String getSummary();

  JComponent[] getViews();

  abstract class PortObjectSerializer<T extends PortObject> {

    public PortObjectSerializer() {}

    public abstract T loadPortObject(
        PortObjectZipInputStream a, PortObjectSpec b, ExecutionMonitor c)
        throws IOException, CanceledExecutionException;

    public abstract void savePortObject(T a, PortObjectZipOutputStream b, ExecutionMonitor c)
        throws IOException, CanceledExecutionException;
  }
}
