package io.geodesica.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the small bundles and features that stand beside the real ones in a test. */
final class Jars {
  private Jars() {}

  /** A bundle in the folder's {@code plugins}. Each further header ends in a line break. */
  static Path bundle(
      Path folder, String name, String version, String headers, Map<String, byte[]> files)
      throws IOException {
    String manifest =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: %s;singleton:=true
        Bundle-Version: %s
        %s
        """
            .formatted(name, version, headers);
    return write(
        folder.resolve("plugins/" + name + ".jar"), "META-INF/MANIFEST.MF", manifest, files);
  }

  static void emptyBundle(Path folder, String name, String version) throws IOException {
    bundle(folder, name, version, "", Map.of());
  }

  /** A feature of one bundle, in the folder's {@code features}. */
  static void feature(Path folder, String name, String bundle, String version) throws IOException {
    String xml =
        "<feature id='%s' version='%s'><plugin id='%s' version='%s' unpack='false'/></feature>"
            .formatted(name, version, bundle, version);
    write(folder.resolve("features/" + name + ".jar"), "feature.xml", xml, Map.of());
  }

  private static Path write(Path jar, String descriptor, String text, Map<String, byte[]> files)
      throws IOException {
    Files.createDirectories(jar.getParent());
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(descriptor));
      zip.write(text.getBytes(UTF_8));
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return jar;
  }
}
