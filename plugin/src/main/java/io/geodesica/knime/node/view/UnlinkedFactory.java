package io.geodesica.knime.node.view;

import io.geodesica.knime.adapter.Drawings;
import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.adapter.Views;
import io.geodesica.knime.port.PgaModelPort;
import java.util.Map;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.NodeModel;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;

/** Manifold View as far as KNIME's public classes can make it. */
final class UnlinkedFactory extends DefaultNodeFactory {
  UnlinkedFactory() {
    super(
        new NodeBuilder(
                NodeType.Visualizer,
                "Manifold View",
                "Draws points in the pictures that are usual for their space.")
            .keywords(
                "plot",
                "globe",
                "map",
                "stereonet",
                "equal-area",
                "rose",
                "wireframe",
                "thin-plate spline",
                "heat map",
                "scores")
            .inputs(
                Port.manifold(),
                Port.points(),
                new Port(
                    "PGA model",
                    "A model on the same manifold. The view then adds its geodesics and modes, and the points' scores.",
                    PgaModelPort.optionalType()))
            .drawing(ManifoldViewParameters.class)
            .addView(UnlinkedFactory::view));
  }

  private static DefaultView view(RequireViewParameters view) {
    return view.parametersClass(LookParameters.class)
        .description("The points, with their selection linked to KNIME's other views.")
        .page(page -> Views.frame(page, UnlinkedFactory.class, "linked.js"))
        .initialData(
            data -> data.data(input -> Drawings.content(input.<LookParameters>getParameters())))
        .dataService(service -> service.handler(unused -> new Preview()));
  }

  NodeDescription description() {
    return createNodeDescription();
  }

  NodeModel model() {
    return createNodeModel(createNodeCreationConfig());
  }

  /** What the frame calls while the dialog is open, with values that are not yet applied. */
  public static final class Preview {
    public Map<String, String> content(LookParameters look) {
      return Drawings.content(look);
    }
  }
}
