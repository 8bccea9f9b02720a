package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.geodesica.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a text file in whatever encoding it was saved. */
public final class TextFile {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** UTF-32 comes first because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private TextFile() {}

  /**
   * The file's text, without a byte-order mark.
   *
   * @param codePage the encoding if the file is not Unicode, or null to guess it with a warning
   */
  public static String read(Path file, @Nullable Charset codePage, Consumer<String> warnings) {
    byte[] bytes = bytes(file);
    Charset unicode = markedEncoding(bytes);
    String text = decode(bytes, unicode == null ? UTF_8 : unicode);
    boolean guessed = text == null && unicode == null && codePage == null;
    if (text == null && unicode == null) {
      text = codePage == null ? new String(bytes, WESTERN) : decode(bytes, codePage);
    }
    if (text == null) {
      throw new BadInputException(
          "%s is not valid %s. Save it again as UTF-8."
              .formatted(file, unicode == null ? codePage : unicode));
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          file
              + " is not plain text. If it is a workbook or an archive, save it as CSV or unpack it.");
    }
    if (guessed) {
      warnings.accept(
          file
              + " is not UTF-8 and was read as windows-1252. If letters look wrong, give --encoding.");
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    return text.substring(start);
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      String reason = Files.isDirectory(file) ? "it is a folder" : FileErrors.reason(e);
      throw new BadInputException("Cannot read " + file + ": " + reason + ". Check the path.", e);
    }
  }

  /** The encoding that a byte-order mark shows, or the zeros in UTF-16's Latin letters. */
  private static @Nullable Charset markedEncoding(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    for (Charset charset : UNICODE) {
      byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
      if (start.startsWith(new String(mark, ISO_8859_1))) {
        return charset;
      }
    }
    if (start.matches("([^\0]\0){2}")) {
      return UTF_16LE;
    }
    return start.matches("(\0[^\0]){2}") ? UTF_16BE : null;
  }

  private static @Nullable String decode(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
