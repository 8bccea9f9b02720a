package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.extension.CategoryExtension;
import org.knime.core.node.extension.CategoryExtensionManager;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What every node must offer before it is connected. */
class NodeChecks {
  static Stream<String> nodes() {
    return Plugin.nodeNames();
  }

  @Test
  void allNodesAreInOneCategory() {
    assertThat(nodes())
        .containsExactly(
            "Manifold Definition",
            "Karcher Mean",
            "Linearized PGA",
            "Exact PGA",
            "Sectional Curvature",
            "Conjugate Point Scan",
            "Geodesic Distance",
            "Geodesic Trace",
            "Manifold Sampler",
            "PGA Apply",
            "PGA Reconstruct",
            "Geodesic Regression");
    assertThat(Plugin.nodeExtensions().map(node -> node.getAttribute("category-path")))
        .containsOnly("/community/geodesica");
    CategoryExtension category =
        CategoryExtensionManager.getInstance().getCategoryExtensions().get("/community/geodesica");
    assertThat(category.getName()).isEqualTo("Geodesica");
    assertThat(Plugin.bundle().getEntry(category.getIcon())).isNotNull();
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void hasIconAndValidDescription(String name) throws Exception {
    NodeFactory<?> factory = Plugin.factory(name);
    assertThat(factory.getIcon().getPath()).contains("io/geodesica");
    assertThat(ImageIO.read(factory.getIcon()).getWidth()).isEqualTo(16);
    Element description = factory.getXMLDescription();
    assertThat(text(description.getElementsByTagName("intro").item(0))).hasSizeGreaterThan(200);
    for (String tag : List.of("shortDescription", "option", "outPort")) {
      NodeList parts = description.getElementsByTagName(tag);
      assertThat(parts.getLength()).as(tag).isPositive();
      for (int i = 0; i < parts.getLength(); i++) {
        assertThat(text(parts.item(i))).as(tag).isNotBlank();
      }
    }
  }

  // KNIME's DOM is too old to have getTextContent.
  private static String text(org.w3c.dom.Node node) {
    StringBuilder text = new StringBuilder(Objects.toString(node.getNodeValue(), "").strip());
    for (var child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      text.append(text(child));
    }
    return text.toString();
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void dialogOpensAndAppliesUnconnected(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Node node = workflow.add(name, name);
      JsonObject values = node.dialog().values();
      assertThat(node.dialog().layout().getAsJsonArray("elements")).isNotEmpty();
      assertThat(node.set("{}").dialog().values()).isEqualTo(values);
    }
  }

  /** A workflow from an earlier release lacks the keys that were added since. */
  @ParameterizedTest
  @MethodSource("nodes")
  void anyAbsentKeyTakesItsDefault(String name) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      Node node = workflow.add(name, name).set("{}");
      JsonObject defaults = node.dialog().values();
      NodeSettings full = node.settings();
      for (List<String> absent : keys(full)) {
        node.editSettings(settings -> copyWithout(full, absent, settings));
        assertThat(node.dialog().values()).as("without %s", absent).isEqualTo(defaults);
      }
    }
  }

  /** The paths of all keys. Those within a list are its content, and not settings. */
  private static List<List<String>> keys(NodeSettings settings) {
    List<List<String>> paths = new ArrayList<>();
    for (String key : settings.keySet()) {
      if (!key.matches("[0-9]+|array-size")) {
        paths.add(List.of(key));
        if (settings.getEntry(key) instanceof NodeSettings group) {
          keys(group)
              .forEach(path -> paths.add(Stream.concat(Stream.of(key), path.stream()).toList()));
        }
      }
    }
    return paths;
  }

  private static void copyWithout(NodeSettings from, List<String> path, NodeSettingsWO to) {
    for (String key : from.keySet()) {
      if (!key.equals(path.get(0))) {
        ((NodeSettings) to).addEntry(from.getEntry(key));
      } else if (path.size() > 1) {
        copyWithout(
            (NodeSettings) from.getEntry(key),
            path.subList(1, path.size()),
            to.addNodeSettings(key));
      }
    }
  }
}
