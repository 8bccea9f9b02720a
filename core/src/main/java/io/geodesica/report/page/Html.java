package io.geodesica.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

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
      List.of("rows", "layers", "charts", "surface", "scene", "gallery", "page");

  private Html() {}

  /** The JSON must have its angle brackets escaped. */
  public static String around(String json, String hostScript) {
    if (hostScript.toLowerCase(Locale.ROOT).contains("</script")) {
      throw new IllegalArgumentException("The script would end its own element");
    }
    return resource(OWN + "page.html")
        .formatted(
            resource(OWN + "page.css"),
            json,
            resource(D3 + "LICENSE"),
            resource(D3 + "dist/d3.min.js"),
            SCRIPTS.stream().map(name -> resource(OWN + name + ".js")).collect(joining("\n")),
            hostScript);
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
