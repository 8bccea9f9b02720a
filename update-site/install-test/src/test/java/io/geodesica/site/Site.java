package io.geodesica.site;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The zipped update site that this build made. */
final class Site {
  static final String BUNDLE = "io.geodesica.knime";
  static final String FEATURE = "io.geodesica.knime.feature";
  static final Path ZIP = Path.of(System.getProperty("geodesica.site")).normalize();
  static final URI REPOSITORY = URI.create("jar:" + ZIP.toUri() + "!/");

  private Site() {}

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static List<String> names(Path folder) throws IOException {
    return list(folder).stream().map(file -> file.getFileName().toString()).toList();
  }
}
