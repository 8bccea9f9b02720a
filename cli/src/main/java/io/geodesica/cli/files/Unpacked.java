package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, out of its gzip or workbook. Its first bytes tell which, whatever its name.
 *
 * @param sizeOnDisk the text's size if any part of it can be read again at once, and else 0
 */
record Unpacked(TextFile.Bytes bytes, boolean isSheet, long sizeOnDisk) {
  static Unpacked of(Path path, @Nullable String sheet) throws IOException {
    // A pipe can be read only once.
    TextFile.Bytes stored =
        Files.isRegularFile(path)
            ? () -> Files.newInputStream(path)
            : inMemory(Files.readAllBytes(path));
    boolean packed = isGzip(start(stored));
    TextFile.Bytes bytes = packed ? () -> new GZIPInputStream(stored.open(), 1 << 16) : stored;
    if (isZip(start(bytes))) {
      return new Unpacked(inMemory(Workbook.csv(path.toString(), bytes, sheet)), true, 0);
    }
    if (sheet != null) {
      throw new BadInputException(path + " is no .xlsx workbook. Leave out --sheet.");
    }
    return new Unpacked(bytes, false, !packed && Files.isRegularFile(path) ? Files.size(path) : 0);
  }

  private static TextFile.Bytes inMemory(byte[] all) {
    return () -> new ByteArrayInputStream(all);
  }

  private static byte[] start(TextFile.Bytes bytes) throws IOException {
    try (InputStream stream = bytes.open()) {
      return stream.readNBytes(4);
    }
  }

  private static boolean isZip(byte[] start) {
    return start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] == 3;
  }

  private static boolean isGzip(byte[] start) {
    return start.length >= 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
  }
}
