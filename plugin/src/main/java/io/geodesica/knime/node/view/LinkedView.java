package io.geodesica.knime.node.view;

import io.geodesica.knime.adapter.Inputs;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/** A view that shares the selection of the table of points, and that reports may include. */
record LinkedView(NodeView view) implements NodeTableView {
  @Override
  public int getPortIndex() {
    return Inputs.POINTS_PORT;
  }

  @Override
  public boolean canBeUsedInReport() {
    return true;
  }

  @Override
  public Page getPage() {
    return view.getPage();
  }

  @Override
  public <D> Optional<InitialDataService<D>> createInitialDataService() {
    return view.createInitialDataService();
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return view.createRpcDataService();
  }

  @Override
  public <D> Optional<ApplyDataService<D>> createApplyDataService() {
    return view.createApplyDataService();
  }

  @Override
  public void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    view.validateSettings(settings);
  }

  @Override
  public void loadValidatedSettingsFrom(NodeSettingsRO settings) {
    view.loadValidatedSettingsFrom(settings);
  }
}
