package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Some lines that stay in their file, and are read again when they are needed.
 *
 * @param values those of their cells, if there was room for them and until a table hands them on
 */
record Excerpt(
    TextFile file,
    Splitter splitter,
    long offset,
    int length,
    long checksum,
    AtomicReference<@Nullable Values> values) {
  static long checksum(byte[] text, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(text, 0, length);
    return checksum.getValue();
  }

  /** Replaces the records' text with this one, as it was when first read. */
  void readInto(Records records) {
    records.reserve(length);
    try (InputStream stream = file.bytes()) {
      records.length =
          stream.skip(offset) == offset ? stream.readNBytes(records.text, 0, length) : 0;
    } catch (IOException e) {
      throw TextFile.unreadable(file.path, e);
    }
    if (records.length != length || checksum(records.text, length) != checksum) {
      throw new BadInputException(
          file.path
              + " was changed while the command ran. Run it again, and leave the file alone.");
    }
  }
}
