package io.geodesica.knime.port;

import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec.PortObjectSpecSerializer;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** The whole definition, so that nodes downstream can be configured before anything runs. */
public record ManifoldSpec(ManifoldDefinition definition) implements OnManifold {
  @Override
  public JComponent[] getViews() {
    return TextView.of("Manifold", definition.text());
  }

  /** Stores the definition as a {@code .manifold} file. */
  public static final class Serializer extends PortObjectSpecSerializer<ManifoldSpec> {
    @Override
    public void savePortObjectSpec(ManifoldSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      PortArchive.writeVersion(out);
      PortArchive.write(out, PortArchive.MANIFOLD, spec.definition().text());
    }

    @Override
    public ManifoldSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      PortArchive.readVersion(in);
      return new ManifoldSpec(
          PortArchive.read(in, PortArchive.MANIFOLD, ManifoldDefinition::parse));
    }
  }
}
