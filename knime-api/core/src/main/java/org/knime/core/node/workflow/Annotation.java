package org.knime.core.node.workflow;

public abstract class Annotation {

  Annotation() {}

  public native void copyFrom(AnnotationData a, boolean b);

  public native String getText();
}
