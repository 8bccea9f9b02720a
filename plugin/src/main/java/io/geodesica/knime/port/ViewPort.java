package io.geodesica.knime.port;

import java.io.IOException;
import java.util.function.Function;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/**
 * What a node keeps for its view. It passes between no nodes, but KNIME saves it like a port.
 *
 * @param report the report's stored form, which is parsed only when it is shown
 */
public record ViewPort(String report) implements PortObject {
  /** In place of a report that could not be made or read. */
  public static final ViewPort NONE = new ViewPort("");

  private static final String REPORT = "report.json";

  @Override
  public ViewSpec getSpec() {
    return new ViewSpec();
  }

  @Override
  public String getSummary() {
    return "View";
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Stores the report as it is. */
  public static final class Serializer extends PortObjectSerializer<ViewPort> {
    @Override
    public void savePortObject(
        ViewPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor) throws IOException {
      PortArchive.writeVersion(out);
      PortArchive.write(out, REPORT, port.report());
    }

    @Override
    public ViewPort loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor) {
      try {
        PortArchive.readVersion(in);
        return new ViewPort(PortArchive.read(in, REPORT, Function.identity()));
      } catch (IOException e) {
        // KNIME would answer an exception by resetting the node, and all that follow it.
        return NONE;
      }
    }
  }
}
