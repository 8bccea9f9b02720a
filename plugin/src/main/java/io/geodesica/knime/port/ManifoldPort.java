package io.geodesica.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A manifold, as it passes between nodes. */
public record ManifoldPort(ManifoldSpec spec) implements PortObject {
  public static PortType type() {
    return PortTypeRegistry.getInstance().getPortType(ManifoldPort.class);
  }

  @Override
  public ManifoldSpec getSpec() {
    return spec;
  }

  @Override
  public String getSummary() {
    return spec.definition().summary();
  }

  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Stores only a version, as the spec holds everything. */
  public static final class Serializer extends PortObjectSerializer<ManifoldPort> {
    @Override
    public void savePortObject(
        ManifoldPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      PortArchive.writeVersion(out);
    }

    @Override
    public ManifoldPort loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      PortArchive.readVersion(in);
      if (spec instanceof ManifoldSpec manifold) {
        return new ManifoldPort(manifold);
      }
      throw PortArchive.damaged("it holds no manifold");
    }
  }
}
