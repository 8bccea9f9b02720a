package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | Geodesica | Manifold Definition, Manifold View",
        "/landmarks | Landmarks | Landmark Reader, Landmark Alignment",
        "/statistics | Statistics | Karcher Mean, Linearized PGA, Exact PGA, Geodesic Regression, Permutation ANOVA",
        "/classes | Classes and Clusters | Covariance Matrices, Tangent Features, Nearest Centre, Manifold k-Means",
        "/models | Models | PGA Apply, PGA Reconstruct",
        "/geometry | Geometry | Sectional Curvature, Conjugate Point Scan, Geodesic Distance, Geodesic Trace, Manifold Sampler"
      })
  void nodesAreInTheirCategories(String level, String title, String names) {
    String path = "/community/geodesica" + level;
    assertThat(Plugin.nodeNames(path)).containsExactly(names.split(", "));
    CategoryExtension category =
        CategoryExtensionManager.getInstance().getCategoryExtensions().get(path);
    assertThat(category.getName()).isEqualTo(title);
    assertThat(Plugin.bundle().getEntry(category.getIcon())).isNotNull();
  }

  @ParameterizedTest
  @CsvSource({
    "Manifold Definition, Source, quaternion SPD circular Procrustes",
    "Manifold View, Visualizer, plot globe stereonet",
    "Landmark Reader, Source, TPS Morphologika Slicer",
    "Landmark Alignment, Manipulator, Procrustes GPA",
    "Karcher Mean, Learner, Fréchet Frechet circular Procrustes",
    "Linearized PGA, Learner, PCA SPD",
    "Exact PGA, Learner, PCA quaternion",
    "Geodesic Regression, Learner, circular",
    "Permutation ANOVA, Learner, Procrustes PERMANOVA",
    "Covariance Matrices, Manipulator, Ledoit-Wolf EEG",
    "Tangent Features, Learner, tangent SPD",
    "Nearest Centre, Predictor, MDM center",
    "Manifold k-Means, Learner, clustering kmeans",
    "PGA Apply, Predictor, PCA",
    "PGA Reconstruct, Predictor, PCA",
    "Sectional Curvature, Manipulator, Gaussian",
    "Conjugate Point Scan, Manipulator, injectivity",
    "Geodesic Distance, Manipulator, Procrustes",
    "Geodesic Trace, Manipulator, exponential",
    "Manifold Sampler, Source, random"
  })
  void hasItsTypeAndTheWordsThatPeopleSearchFor(
      String name, NodeFactory.NodeType type, String words) {
    NodeFactory<?> factory = Plugin.factory(name);
    assertThat(factory.getType()).isEqualTo(type);
    assertThat(String.join(" ", factory.getKeywords())).contains(words.split(" "));
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void hasIconAndValidDescription(String name) throws Exception {
    NodeFactory<?> factory = Plugin.factory(name);
    assertThat(factory.getIcon().getPath()).contains("io/geodesica");
    assertThat(ImageIO.read(factory.getIcon()).getWidth()).isEqualTo(16);
    Element description = factory.getXMLDescription();
    assertThat(text(description.getElementsByTagName("intro").item(0))).hasSizeGreaterThan(200);
    for (String tag :
        List.of("shortDescription", "option", name.endsWith("View") ? "inPort" : "outPort")) {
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
        JsonObject expected = defaults.deepCopy();
        if (absent.equals(List.of("distinctRowIds"))) {
          // What such a workflow had, which is not what a new node starts with.
          expected.addProperty("distinctRowIds", false);
        }
        assertThat(node.dialog().values()).as("without %s", absent).isEqualTo(expected);
      }
    }
  }

  /** The paths of all keys. Those within a list or a file's location are content, not settings. */
  private static List<List<String>> keys(NodeSettings settings) {
    List<List<String>> paths = new ArrayList<>();
    for (String key : settings.keySet()) {
      if (!key.matches("[0-9]+|array-size")) {
        paths.add(List.of(key));
        if (settings.getEntry(key) instanceof NodeSettings group && !key.equals("file")) {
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
