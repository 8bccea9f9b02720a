package io.geodesica.knime.port;

import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/**
 * What is known of a model before it is fitted.
 *
 * @param components how many it has; before the fit, how many it will have at most
 */
public record PgaModelSpec(ManifoldDefinition definition, int components) implements OnManifold {
  @Override
  public JComponent[] getViews() {
    return TextView.of("Manifold", definition.text());
  }

  /** Stores the definition as a {@code .manifold} file, and the number of components. */
  public static final class Serializer extends PortObjectSpecSerializer<PgaModelSpec> {
    private static final String COMPONENTS = "components";

    @Override
    public void savePortObjectSpec(PgaModelSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      PortArchive.writeVersion(out);
      PortArchive.write(out, PortArchive.MANIFOLD, spec.definition().text());
      PortArchive.write(out, COMPONENTS, Integer.toString(spec.components()));
    }

    @Override
    public PgaModelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      PortArchive.readVersion(in);
      return new PgaModelSpec(
          PortArchive.read(in, PortArchive.MANIFOLD, ManifoldDefinition::parse),
          PortArchive.readCount(in, COMPONENTS));
    }
  }
}
