package io.geodesica.knime.port;

import io.geodesica.manifold.ManifoldDefinition;
import org.knime.core.node.port.PortObjectSpec;

/** The spec of a port that tells on which manifold its content lies. */
public interface OnManifold extends PortObjectSpec {
  ManifoldDefinition definition();
}
