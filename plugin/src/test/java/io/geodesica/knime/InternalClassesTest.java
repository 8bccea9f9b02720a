package io.geodesica.knime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A KNIME that drops one of its internal classes must lose only the feature that names it. */
class InternalClassesTest {
  private static final Path CLASSES = Path.of("target/classes/io/geodesica/knime");

  @ParameterizedTest
  @CsvSource({
    "org/knime/core/webui/node/view/, node/view/",
    "org/knime/core/webui/node/dialog/NodeDialog, node/view/",
    "io/geodesica/knime/node/view/, node/view/",
    "org/knime/core/webui/node/port/, adapter/PortViews",
    "org/knime/filehandling/, node/reader/"
  })
  void onlyOneFeatureNames(String prefix, String owner) throws IOException {
    List<String> users = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CLASSES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        if (Files.readString(file, ISO_8859_1).contains(prefix)) {
          users.add(CLASSES.relativize(file).toString().replace('\\', '/'));
        }
      }
    }
    assertThat(users).isNotEmpty().allMatch(user -> user.startsWith(owner));
  }
}
