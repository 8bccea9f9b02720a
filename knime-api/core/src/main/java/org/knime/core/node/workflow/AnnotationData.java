package org.knime.core.node.workflow;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.util.LoadVersion;

public class AnnotationData {

  public AnnotationData() {}

  public native void setText(String a);

  public native void setDimension(int a, int b, int c, int d);

  public native void save(NodeSettingsWO a);

  public native void load(NodeSettingsRO a, LoadVersion b) throws InvalidSettingsException;
}
