package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

public interface NodeParametersInput {

  Optional<PortObjectSpec> getInPortSpec(int a);

  Optional<DataTableSpec> getInTableSpec(int a);

  PortType[] getInPortTypes();
}
