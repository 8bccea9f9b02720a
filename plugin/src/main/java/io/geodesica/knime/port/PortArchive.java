package io.geodesica.knime.port;

import io.geodesica.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The stored form of ports: named UTF-8 texts in a zip stream, after the layout's version. */
final class PortArchive {
  static final String MANIFOLD = "space.manifold";

  private static final String VERSION_ENTRY = "version";
  private static final int VERSION = 1;

  /** Far above any real model, and low enough that a hostile archive cannot fill the heap. */
  private static final int MAX_BYTES = 64 << 20;

  private PortArchive() {}

  static void writeVersion(ZipOutputStream out) throws IOException {
    write(out, VERSION_ENTRY, Integer.toString(VERSION));
  }

  static void write(ZipOutputStream out, String name, String text) throws IOException {
    out.putNextEntry(new ZipEntry(name));
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.closeEntry();
  }

  static void readVersion(ZipInputStream in) throws IOException {
    int version = readCount(in, VERSION_ENTRY);
    if (version > VERSION) {
      throw new IOException(
          "This port was saved by a newer Geodesica, in format "
              + version
              + ". Update the extension to open it.");
    }
  }

  static int readCount(ZipInputStream in, String name) throws IOException {
    String text = read(in, name, String::strip);
    if (!text.matches("[0-9]{1,9}")) {
      throw damaged("'" + name + "' is not a whole number");
    }
    return Integer.parseInt(text);
  }

  /** Parses the next entry, which must have this name. */
  static <T> T read(ZipInputStream in, String name, Function<String, T> parser) throws IOException {
    return readIfPresent(in, name, parser).orElseThrow(() -> damaged("'" + name + "' is missing"));
  }

  /** The same for a last entry that not every port has. */
  static <T> Optional<T> readIfPresent(ZipInputStream in, String name, Function<String, T> parser)
      throws IOException {
    ZipEntry entry = in.getNextEntry();
    if (entry == null || !entry.getName().equals(name)) {
      return Optional.empty();
    }
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw damaged("'" + name + "' is too large");
    }
    try {
      return Optional.of(parser.apply(new String(bytes, StandardCharsets.UTF_8)));
    } catch (BadInputException e) {
      throw new IOException("The saved '" + name + "' cannot be read. " + e.getMessage(), e);
    }
  }

  static IOException damaged(String cause) {
    return new IOException(
        "The saved port is damaged: " + cause + ". Run the node that made it again.");
  }
}
