package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** What KNIME's view manager gives its front end: the file for the frame, and the node's data. */
record View(String frame, JsonObject content) {
  private static final String REPORT = "<script id=\"report\" type=\"application/json\">";

  static View of(NodeContainer container) {
    NodeWrapper node = NodeWrapper.of(container);
    NodeViewManager views = NodeViewManager.getInstance();
    JsonObject answer =
        JsonParser.parseString(views.getDataServiceManager().callInitialDataService(node))
            .getAsJsonObject();
    assertThat(answer.keySet()).as("%s", answer).containsExactly("result");
    PageResourceManager<NodeWrapper> pages = views.getPageResourceManager();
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
