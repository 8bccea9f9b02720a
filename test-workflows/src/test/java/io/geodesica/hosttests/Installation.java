package io.geodesica.hosttests;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A KNIME installation, which is only ever read. */
record Installation(Path home) {
  static final String BUNDLES_INFO = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** One line of Eclipse's list of installed bundles. */
  record Bundle(String name, String version, URI location, String startLevel, boolean started) {
    String line() {
      return String.join(
          ",",
          name,
          version,
          location.toString().replace(",", "%2C"),
          startLevel,
          Boolean.toString(started));
    }
  }

  static Installation at(String directory) {
    Path given = Path.of(directory).toAbsolutePath();
    return Stream.of(given, given.resolve("Contents/Eclipse"))
        .filter(home -> Files.exists(home.resolve("configuration").resolve(BUNDLES_INFO)))
        .map(Installation::new)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    given
                        + " is no KNIME installation. Set knime.home to the folder with knime.ini, or to the .app on macOS."));
  }

  /** The installed bundles, less any release of Geodesica. */
  List<Bundle> bundles() throws IOException {
    return Files.readAllLines(home.resolve("configuration").resolve(BUNDLES_INFO)).stream()
        .filter(
            line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("io.geodesica."))
        .map(line -> line.split(","))
        .map(
            parts ->
                new Bundle(
                    parts[0],
                    parts[1],
                    home.toUri().resolve(parts[2]),
                    parts[3],
                    Boolean.parseBoolean(parts[4])))
        .toList();
  }

  Bundle bundle(String name) throws IOException {
    return bundles().stream()
        .filter(bundle -> bundle.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IOException(home + " has no bundle " + name));
  }

  /** The Java that KNIME itself starts with, or else that of the build. */
  Path java() throws IOException {
    List<String> ini = ini();
    int option = ini.indexOf("-vm");
    Path named =
        option < 0
            ? Path.of(System.getProperty("java.home"))
            : home.resolve(ini.get(option + 1)).normalize();
    // The option may name the executable, its folder, or a library some levels down.
    return Stream.iterate(named, Objects::nonNull, Path::getParent)
        .flatMap(folder -> Stream.of(folder.resolve("bin/java"), folder.resolve("bin/java.exe")))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> new IOException("No Java at " + named));
  }

  /** The parts of the JDK that KNIME needs opened. */
  List<String> moduleOptions() throws IOException {
    return ini().stream().filter(line -> line.matches("--add-[a-z]+=.*")).toList();
  }

  private List<String> ini() throws IOException {
    return Files.readAllLines(home.resolve("knime.ini")).stream().map(String::strip).toList();
  }
}
