package org.knime.node;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;

public abstract class DefaultModel {

  DefaultModel() {}

  public interface ConfigureInput {

    PortObjectSpec[] getInPortSpecs();

    <S extends NodeParameters> S getParameters();
  }

  public interface ConfigureOrRearrangerConsumer<I, O> {

    void accept(I a, O b) throws InvalidSettingsException;
  }

  public interface ConfigureOutput {

    <S extends PortObjectSpec> void setOutSpec(int a, S b);

    void setWarningMessage(String a);
  }

  public interface ExecuteConsumer {

    void accept(ExecuteInput a, ExecuteOutput b) throws CanceledExecutionException, KNIMEException;
  }

  public interface ExecuteInput {

    ExecutionContext getExecutionContext();

    PortObject[] getInPortObjects();

    <S extends NodeParameters> S getParameters();
  }

  public interface ExecuteOutput {

    @SuppressWarnings("unchecked")
    <D extends PortObject> void setInternalData(D... a);

    <D extends PortObject> void setOutData(int a, D b);

    void setWarningMessage(String a);
  }

  public interface RequireConfigureOrRearrangeColumns {

    RequireExecute configure(ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput> a);
  }

  public interface RequireExecute {

    DefaultModel execute(ExecuteConsumer a);
  }

  public interface RequireModelParameters {

    default RequireConfigureOrRearrangeColumns withoutParameters() {
      throw new UnsupportedOperationException();
    }

    RequireConfigureOrRearrangeColumns parametersClass(Class<? extends NodeParameters> a);
  }
}
