package org.knime.core.node.extension;

import java.util.Map;

public class CategoryExtensionManager {

  CategoryExtensionManager() {}

  public native Map<String, CategoryExtension> getCategoryExtensions();

  public static native CategoryExtensionManager getInstance();
}
