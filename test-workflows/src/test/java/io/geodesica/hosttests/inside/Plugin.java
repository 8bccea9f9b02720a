package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The built bundle, as KNIME sees it. */
final class Plugin {
  static final String NAME = "io.geodesica.knime";

  /** By name, which only a factory tells. Making one is slow. */
  private static final Map<String, IConfigurationElement> NODES = new LinkedHashMap<>();

  static {
    nodeExtensions().forEach(node -> NODES.put(factory(node).getNodeName(), node));
  }

  private Plugin() {}

  static Bundle bundle() {
    return Objects.requireNonNull(Platform.getBundle(NAME), "KNIME has not resolved the bundle");
  }

  private static Stream<IConfigurationElement> nodeExtensions() {
    return Stream.of(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
        .filter(element -> element.getContributor().getName().equals(NAME));
  }

  static Stream<String> nodeNames() {
    return NODES.keySet().stream();
  }

  static Stream<String> nodeNames(String category) {
    return nodeNames()
        .filter(name -> NODES.get(name).getAttribute("category-path").equals(category));
  }

  static NodeFactory<?> factory(String nodeName) {
    assertThat(NODES).containsKey(nodeName);
    return factory(NODES.get(nodeName));
  }

  private static NodeFactory<?> factory(IConfigurationElement node) {
    return find(node.getAttribute("factory-class")).orElseThrow();
  }

  /** One of KNIME's base nodes. Where it is absent, the check is skipped. */
  static NodeFactory<?> baseFactory(String className) {
    Optional<? extends NodeFactory<?>> factory = find("org.knime.base." + className);
    assumeTrue(factory.isPresent(), "This KNIME lacks the base node " + className);
    return factory.orElseThrow();
  }

  private static Optional<? extends NodeFactory<?>> find(String className) {
    try {
      return NodeFactoryProvider.getInstance().getNodeFactory(className);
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
