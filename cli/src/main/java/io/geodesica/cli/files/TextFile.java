package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.StoredJson;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A text file in whatever encoding it was saved. It can be read again and again, and is not held.
 */
public final class TextFile {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNKNOWN = '\uFFFD';

  /** UTF-32 comes first because its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  /** The cells of a larger file are read again when they are needed. */
  private static final long MOST_HELD_BYTES = 1 << 25;

  final Path path;

  /** Whether it is too large to hold, and any part of it can be read again at once. */
  boolean staysOnDisk;

  /** Whether it was made from a workbook, and so has commas and decimal points. */
  boolean isSheet;

  private final Bytes bytes;
  private Charset charset = UTF_8;
  private boolean utf8;
  private boolean paddedQuotes;
  private boolean endsWithQuote;

  @FunctionalInterface
  interface Bytes {
    InputStream open() throws IOException;
  }

  private TextFile(Path path, Bytes bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /**
   * Finds the file's encoding.
   *
   * @param codePage the encoding if the file is not Unicode, or null to guess it with a warning
   */
  public static TextFile open(Path path, @Nullable Charset codePage, Consumer<String> warnings) {
    return openSheet(path, codePage, null, Host.plain(1), warnings);
  }

  /** The same for a workbook's sheet with this name, or for its first. */
  public static TextFile openSheet(
      Path path,
      @Nullable Charset codePage,
      @Nullable String sheet,
      Host host,
      Consumer<String> warnings) {
    try {
      return open(path, Unpacked.of(path, sheet), codePage, host, warnings);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  static TextFile open(
      Path path, Bytes bytes, @Nullable Charset codePage, Consumer<String> warnings)
      throws IOException {
    return open(path, new Unpacked(bytes, false, 0), codePage, Host.plain(1), warnings);
  }

  private static TextFile open(
      Path path, Unpacked content, @Nullable Charset codePage, Host host, Consumer<String> warnings)
      throws IOException {
    TextFile file = new TextFile(path, content.bytes());
    file.isSheet = content.isSheet();
    file.staysOnDisk = content.sizeOnDisk() > MOST_HELD_BYTES;
    Charset marked = file.markedEncoding();
    file.charset = marked == null ? UTF_8 : marked;
    file.utf8 = file.charset.equals(UTF_8) && file.scanUtf8(content.sizeOnDisk(), host);
    if (file.utf8 || file.scan(/* strict= */ true)) {
      return file;
    }
    if (marked == null && codePage == null) {
      file.guess(warnings);
      return file;
    }
    if (marked == null && codePage != null) {
      file.charset = codePage;
      if (file.scan(/* strict= */ true)) {
        return file;
      }
    }
    throw new BadInputException(
        "%s is not valid %s. Save it again as UTF-8.".formatted(path, file.charset));
  }

  /** All the text of a manifold or model. */
  public String text() {
    String text = start(StoredJson.LONGEST + 1);
    if (text.length() > StoredJson.LONGEST) {
      throw new BadInputException(
          path + " is too large for a manifold or a model. Check that it is the right file.");
    }
    return text;
  }

  /** The text, or if it is longer at least so many characters of it. */
  public String start(int length) {
    try (Reader reader = reader()) {
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[1 << 13];
      for (int count; text.length() < length && (count = reader.read(buffer)) >= 0; ) {
        text.append(buffer, 0, count);
      }
      return text.toString();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** The text from its start, without a byte-order mark. */
  Reader reader() throws IOException {
    PushbackReader reader = new PushbackReader(new InputStreamReader(bytes.open(), charset));
    int first = reader.read();
    while (first == BYTE_ORDER_MARK) {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
    return reader;
  }

  /** Whether all its {@link #bytes} are valid UTF-8. */
  boolean isUtf8() {
    return utf8;
  }

  InputStream bytes() throws IOException {
    return bytes.open();
  }

  /** The number of bytes in the byte-order marks of a file in UTF-8. */
  long markLength() throws IOException {
    byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(UTF_8);
    long length = 0;
    try (InputStream stream = bytes.open()) {
      while (Arrays.equals(stream.readNBytes(mark.length), mark)) {
        length += mark.length;
      }
    }
    return length;
  }

  /** Whether there is a space beside a quote. */
  boolean hasPaddedQuotes() {
    return paddedQuotes;
  }

  /** Whether the last character that is not blank is a quote. */
  boolean endsWithQuote() {
    return endsWithQuote;
  }

  static BadInputException unreadable(Path path, IOException error) {
    if (error instanceof ZipException || error instanceof EOFException) {
      return new BadInputException(
          path + " is a gzip file that is damaged or cut short. Copy it again.", error);
    }
    String reason = Files.isDirectory(path) ? "it is a folder" : FileErrors.reason(error);
    return new BadInputException(
        "Cannot read " + path + ": " + reason + ". Check the path.", error);
  }

  /** The same as {@link #scan(boolean)}, many times as fast, if the file is text in UTF-8. */
  private boolean scanUtf8(long sizeOnDisk, Host host) throws IOException {
    ByteSurvey survey = ByteSurvey.of(bytes, sizeOnDisk, host);
    paddedQuotes = survey.paddedQuotes;
    endsWithQuote = survey.endsWithQuote();
    if (survey.hasZero || survey.isAscii) {
      return !survey.hasZero;
    }
    try (Reader reader = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Goes through the text once. If strict, it is false as soon as a byte does not fit. */
  private boolean scan(boolean strict) throws IOException {
    paddedQuotes = false;
    try (Reader reader =
        strict ? new InputStreamReader(bytes.open(), charset.newDecoder()) : reader()) {
      char[] buffer = new char[1 << 16];
      for (int count;
          (count = reader.read(buffer, 1, buffer.length - 1)) >= 0;
          buffer[0] = buffer[count]) {
        scan(buffer, count);
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Looks at so many characters from index 1. The one before them is at index 0. */
  private void scan(char[] block, int count) {
    for (int i = 1; i <= count; i++) {
      char c = block[i];
      if (c == 0) {
        throw new BadInputException(
            path
                + " is not plain text. If it is a workbook or an archive, save it as CSV or .xlsx, or unpack it.");
      }
      paddedQuotes |= (c == '"' && block[i - 1] == ' ') || (c == ' ' && block[i - 1] == '"');
    }
    int last = count;
    while (last > 0 && block[last] <= ' ') {
      last--;
    }
    endsWithQuote = last == 0 ? endsWithQuote : block[last] == '"';
  }

  /** Text in a code page is hardly ever valid UTF-8, so a file that mostly is has stray bytes. */
  private void guess(Consumer<String> warnings) throws IOException {
    long fitting = 0;
    long stray = 0;
    long strayLine = 1;
    try (Reader reader = new BufferedReader(reader())) {
      for (int c = reader.read(); c >= 0; c = reader.read()) {
        stray += c == UNKNOWN ? 1 : 0;
        fitting += c > 127 && c != UNKNOWN ? 1 : 0;
        strayLine += c == '\n' && stray == 0 ? 1 : 0;
      }
    }
    charset = fitting > stray ? UTF_8 : WESTERN;
    scan(/* strict= */ false);
    warnings.accept(
        fitting > stray
            ? "%s, line %d has a byte that is not UTF-8. It was read as an unknown letter."
                .formatted(path, strayLine)
            : path
                + " is not UTF-8 and was read as windows-1252. If letters look wrong, give --encoding.");
  }

  /** The encoding that a byte-order mark shows, or the zeros in UTF-16's Latin letters. */
  private @Nullable Charset markedEncoding() throws IOException {
    String start;
    try (InputStream stream = bytes.open()) {
      start = new String(stream.readNBytes(4), ISO_8859_1);
    }
    for (Charset unicode : UNICODE) {
      byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(unicode);
      if (start.startsWith(new String(mark, ISO_8859_1))) {
        return unicode;
      }
    }
    if (start.matches("([^\0]\0){2}")) {
      return UTF_16LE;
    }
    return start.matches("(\0[^\0]){2}") ? UTF_16BE : null;
  }
}
