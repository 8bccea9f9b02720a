package org.knime.core.node;

import java.net.URL;
import org.w3c.dom.Element;

public abstract class NodeFactory<T extends NodeModel> {

  NodeFactory() {}

  public native URL getIcon();

  public native String getNodeName();

  public native Element getXMLDescription();

  public native NodeType getType();

  public enum NodeType {
    Source,
    Learner,
    Predictor,
    Manipulator
  }

  public native String[] getKeywords();
}
