package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** What KNIME's view manager gives its front end: the file for the frame, and the node's data. */
record View(String frame, JsonObject content) {
  private static final String REPORT = "<script id=\"report\" type=\"application/json\">";

  static View of(NodeContainer container) {
    NodeViewManager views = NodeViewManager.getInstance();
    try {
      views.updateNodeViewSettings((NativeNodeContainer) container);
    } catch (InvalidSettingsException e) {
      throw new AssertionError(e);
    }
    return of(
        NodeWrapper.of(container), views.getDataServiceManager(), views.getPageResourceManager());
  }

  /** One of the views of an output, by its index among those of the port's type. */
  static View ofPort(Node node, String port, int index) throws ReflectiveOperationException {
    Object views = PortViewManager.class.getMethod("getInstance").invoke(null);
    return of(
        NodePortWrapper.of(node.container(), node.portIndex(port), index),
        get(views, "getDataServiceManager"),
        get(views, "getPageResourceManager"));
  }

  // The plugin's signatures of this class leave out what only a front end calls.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T get(Object owner, String getter) throws ReflectiveOperationException {
    return (T) owner.getClass().getMethod(getter).invoke(owner);
  }

  private static <N extends NodeWrapper> View of(
      N node, DataServiceManager<N> services, PageResourceManager<N> pages) {
    JsonObject answer =
        JsonParser.parseString(services.callInitialDataService(node)).getAsJsonObject();
    assertThat(answer.keySet()).as("%s", answer).containsExactly("result");
    try (InputStream in =
        pages.getPageResource(pages.getPagePath(node)).orElseThrow().getInputStream()) {
      return new View(
          new String(in.readAllBytes(), StandardCharsets.UTF_8), answer.getAsJsonObject("result"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String page() {
    assertThat(content.has("page")).as("%s", content.get("message")).isTrue();
    return content.get("page").getAsString();
  }

  /** What is shown in place of a page. */
  String message() {
    assertThat(content.keySet()).containsExactly("message");
    return content.get("message").getAsString();
  }

  /** The page's data, as a browser delimits them. */
  JsonObject report() {
    String page = page();
    int start = page.indexOf(REPORT) + REPORT.length();
    return JsonParser.parseString(page.substring(start, page.indexOf("</script", start)))
        .getAsJsonObject();
  }

  String colourColumn() {
    return report().getAsJsonObject("colouring").get("name").getAsString();
  }
}
