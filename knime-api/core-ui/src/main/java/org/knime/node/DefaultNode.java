package org.knime.node;

import java.util.function.Function;
import org.knime.core.node.NodeFactory;

public class DefaultNode {

  DefaultNode() {}

  public static native RequireName create();

  public native DefaultNode addView(Function<DefaultView.RequireViewParameters, DefaultView> a);

  public native DefaultNode keywords(String... a);

  public interface RequireFullDescription {

    RequireSinceVersion fullDescription(String a);
  }

  public interface RequireIcon {

    RequireShortDescription icon(String a);
  }

  public interface RequireModel {

    DefaultNode model(Function<DefaultModel.RequireModelParameters, DefaultModel> a);
  }

  public interface RequireName {

    RequireIcon name(String a);
  }

  public interface RequireShortDescription {

    RequireFullDescription shortDescription(String a);
  }

  public interface RequireSinceVersion {

    RequirePorts sinceVersion(int a, int b, int c);
  }

  public native DefaultNode nodeType(NodeFactory.NodeType a);
}
