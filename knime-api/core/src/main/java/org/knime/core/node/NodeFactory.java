package org.knime.core.node;

import java.net.URL;
import org.w3c.dom.Element;

public abstract class NodeFactory<T extends NodeModel> {

  NodeFactory() {}

  protected NodeFactory(boolean a) {}

  public native void init();

  protected native NodeDescription createNodeDescription();

  public native T createNodeModel();

  protected native int getNrNodeViews();

  public native NodeView<T> createNodeView(int a, T b);

  protected native boolean hasDialog();

  protected native NodeDialogPane createNodeDialogPane();

  public native URL getIcon();

  public native String getNodeName();

  public native Element getXMLDescription();

  public native NodeType getType();

  public enum NodeType {
    Source,
    Learner,
    Predictor,
    Manipulator,
    Visualizer
  }

  public native String[] getKeywords();
}
