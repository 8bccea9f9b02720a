package io.geodesica.knime.port;

import io.geodesica.analysis.PgaModel;
import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A fitted PGA, as it passes between nodes. */
public record PgaModelPort(PgaModel model) implements PortObject {
  public static PortType type() {
    return PortTypeRegistry.getInstance().getPortType(PgaModelPort.class);
  }

  public static PortType optionalType() {
    return PortTypeRegistry.getInstance().getPortType(PgaModelPort.class, true);
  }

  @Override
  public PgaModelSpec getSpec() {
    return new PgaModelSpec(model.spec());
  }

  @Override
  public String getSummary() {
    return model.summary();
  }

  @Override
  public JComponent[] getViews() {
    return TextView.of("Model", model.toJson());
  }

  /** Stores the same {@code model.json} as the command line. */
  public static final class Serializer extends PortObjectSerializer<PgaModelPort> {
    private static final String MODEL = "model.json";

    @Override
    public void savePortObject(
        PgaModelPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
        throws IOException {
      PortArchive.writeVersion(out);
      PortArchive.write(out, MODEL, port.model().toJson());
    }

    @Override
    public PgaModelPort loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      PortArchive.readVersion(in);
      return new PgaModelPort(PortArchive.read(in, MODEL, PgaModel::fromJson));
    }
  }
}
