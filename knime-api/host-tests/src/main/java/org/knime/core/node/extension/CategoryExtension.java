package org.knime.core.node.extension;

public class CategoryExtension {

  CategoryExtension() {}

  public native String getIcon();

  public native String getName();
}
