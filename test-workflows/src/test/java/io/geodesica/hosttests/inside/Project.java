package io.geodesica.hosttests.inside;

import java.nio.file.Path;

/** The checkout from which the checks were started. */
final class Project {
  private Project() {}

  static Path file(String path) {
    return Path.of(System.getProperty("geodesica.project"), path);
  }
}
