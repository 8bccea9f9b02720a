package org.knime.core.node.context;

import java.net.URL;

public final class ModifiableNodeCreationConfiguration extends NodeCreationConfiguration {
  ModifiableNodeCreationConfiguration() {}

  public native void setURLConfiguration(URL a);
}
