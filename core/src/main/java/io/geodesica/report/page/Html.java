package io.geodesica.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Puts a report's data, the library and the scripts into one file. */
public final class Html {
  private static final String OWN = "/io/geodesica/report/";
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SCRIPTS =
      List.of(
          """
          vectors words colours rows legend figure saving pointing turning outlines layers axes plane
          bars surface box scene land graticules globe map net closeups sphere rose spline wireframe crowd
          deformations probe gallery heatmaps table layout page"""
              .split("[ \n]", -1));

  private Html() {}

  public static String of(JsonObject report, String hostScript) {
    if (hostScript.toLowerCase(Locale.ROOT).contains("</script")) {
      throw new IllegalArgumentException("The script would end its own element");
    }
    return resource(OWN + "page.html")
        .formatted(
            resource(OWN + "page.css"),
            ReportJson.write(report),
            land(report),
            resource(D3 + "LICENSE"),
            resource(D3 + "dist/d3.min.js"),
            SCRIPTS.stream().map(name -> resource(OWN + name + ".js")).collect(joining("\n")),
            hostScript);
  }

  /** Natural Earth's coastlines, as finely as the report's maps need them. */
  private static String land(JsonObject report) {
    List<JsonObject> maps =
        report.getAsJsonArray("panels").asList().stream()
            .map(panel -> panel instanceof JsonObject object ? object.get("content") : null)
            .filter(JsonObject.class::isInstance)
            .map(JsonObject.class::cast)
            .filter(content -> new JsonPrimitive("earth").equals(content.get("frame")))
            .toList();
    if (maps.isEmpty()) {
      return "null";
    }
    boolean fine =
        maps.stream().anyMatch(map -> new JsonPrimitive(true).equals(map.get("regional")));
    return resource(OWN + (fine ? "land-50m.json" : "land-110m.json"));
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
