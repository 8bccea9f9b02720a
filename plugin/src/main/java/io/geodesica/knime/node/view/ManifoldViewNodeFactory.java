package io.geodesica.knime.node.view;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;

/**
 * The Manifold View node. KNIME's usual factory cannot link a view's selection or offer it to
 * reports, so this one wraps it. That takes internal classes, which no other node may use.
 */
public final class ManifoldViewNodeFactory extends NodeFactory<NodeModel>
    implements NodeDialogFactory, NodeViewFactory<NodeModel> {
  private final UnlinkedFactory unlinked = new UnlinkedFactory();

  public ManifoldViewNodeFactory() {
    // The description must wait for the field.
    super(true);
    init();
  }

  @Override
  protected NodeDescription createNodeDescription() {
    return unlinked.description();
  }

  @Override
  public NodeModel createNodeModel() {
    return unlinked.model();
  }

  @Override
  public NodeDialog createNodeDialog() {
    return unlinked.createNodeDialog();
  }

  @Override
  public NodeView createNodeView(NodeModel model) {
    return new LinkedView(unlinked.createNodeView(model));
  }

  // The rest says that there is no view or dialog in Swing.

  @Override
  public org.knime.core.node.NodeView<NodeModel> createNodeView(int index, NodeModel model) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected @Nullable NodeDialogPane createNodeDialogPane() {
    return null;
  }
}
