package io.geodesica.knime.adapter;

import io.geodesica.knime.port.ManifoldPort;
import io.geodesica.knime.port.OnManifold;
import io.geodesica.knime.port.PgaModelPort;
import io.geodesica.report.Report;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortSpecViewFactory;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.page.Page;

/**
 * The ports' views in the modern editor. KNIME offers these only through internal classes, which no
 * other class may use for ports.
 */
final class PortViews {
  private PortViews() {}

  static void register() {
    PortSpecViewFactory<OnManifold> ofManifold =
        spec -> new ReportView(() -> Report.of(spec.definition()));
    PortViewFactory<PgaModelPort> ofModel = port -> new ReportView(() -> Report.of(port.model()));
    PortViewDescriptor manifold = new PortViewDescriptor("Manifold", ofManifold);
    PortViewDescriptor model = new PortViewDescriptor("Model", ofModel);
    // The numbers choose the views of a configured node, and then those of an executed one.
    PortViewManager.registerPortViews(
        ManifoldPort.class.getName(), List.of(manifold), List.of(0), List.of(0));
    PortViewManager.registerPortViews(
        PgaModelPort.class.getName(), List.of(model, manifold), List.of(1), List.of(0, 1));
  }

  private record ReportView(Supplier<Report> report) implements PortView {
    @Override
    public Page getPage() {
      return Views.frame(Page.create());
    }

    @Override
    @SuppressWarnings("unchecked") // KNIME only writes the data as JSON, whatever type it asks for.
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
      return Optional.of(InitialDataService.builder(() -> (D) Views.content(report)).build());
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
      return Optional.empty();
    }
  }
}
