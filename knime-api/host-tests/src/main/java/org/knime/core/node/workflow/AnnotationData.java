package org.knime.core.node.workflow;

public class AnnotationData {

  public AnnotationData() {}

  public native void setText(String a);
}
