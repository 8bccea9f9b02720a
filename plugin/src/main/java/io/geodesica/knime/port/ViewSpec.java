package io.geodesica.knime.port;

import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** The spec that KNIME requires of a {@link ViewPort}. */
public record ViewSpec() implements PortObjectSpec {
  @Override
  public JComponent[] getViews() {
    return new JComponent[0];
  }

  /** Stores only a version. */
  public static final class Serializer extends PortObjectSpecSerializer<ViewSpec> {
    @Override
    public void savePortObjectSpec(ViewSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      PortArchive.writeVersion(out);
    }

    @Override
    public ViewSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) {
      return new ViewSpec();
    }
  }
}
