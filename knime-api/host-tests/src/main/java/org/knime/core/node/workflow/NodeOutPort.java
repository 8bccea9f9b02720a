package org.knime.core.node.workflow;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.property.hilite.HiLiteHandler;

public interface NodeOutPort extends NodePort {

  PortObject getPortObject();

  PortObjectSpec getPortObjectSpec();

  HiLiteHandler getHiLiteHandler();
}
