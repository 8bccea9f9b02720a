package io.geodesica.hosttests.inside;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The built bundle, as KNIME sees it. */
final class Plugin {
  static final String NAME = "io.geodesica.knime";

  private Plugin() {}

  static Bundle bundle() {
    return Objects.requireNonNull(Platform.getBundle(NAME), "KNIME has not resolved the bundle");
  }

  static Stream<IConfigurationElement> nodeExtensions() {
    return Stream.of(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
        .filter(element -> element.getContributor().getName().equals(NAME));
  }

  static Stream<String> nodeNames() {
    return factories().map(NodeFactory::getNodeName);
  }

  static ConfigurableNodeFactory<?> factory(String nodeName) {
    return (ConfigurableNodeFactory<?>)
        factories()
            .filter(factory -> factory.getNodeName().equals(nodeName))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No node is named " + nodeName));
  }

  private static Stream<NodeFactory<?>> factories() {
    return nodeExtensions().map(element -> factoryOfClass(element.getAttribute("factory-class")));
  }

  static NodeFactory<?> factoryOfClass(String className) {
    try {
      return NodeFactoryProvider.getInstance().getNodeFactory(className).orElseThrow();
    } catch (Exception e) {
      throw new AssertionError("KNIME cannot create " + className, e);
    }
  }

  /** A bundle's classes in and below a package, whose simple names match a glob. */
  static List<Class<?>> classes(Bundle bundle, String packageName, String glob) {
    return bundle
        .adapt(BundleWiring.class)
        .listResources(
            packageName.replace('.', '/'),
            glob + ".class",
            BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL)
        .stream()
        .sorted()
        .<Class<?>>map(file -> load(bundle, file.replaceFirst("\\.class$", "").replace('/', '.')))
        .toList();
  }

  private static Class<?> load(Bundle bundle, String className) {
    try {
      return bundle.loadClass(className);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
