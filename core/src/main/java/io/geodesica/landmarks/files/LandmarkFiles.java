package io.geodesica.landmarks.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.geodesica.BadInputException;
import io.geodesica.analysis.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds landmark files and their text, on any file system. */
public final class LandmarkFiles {
  /** The most characters of one file. */
  public static final int LONGEST = StoredJson.LONGEST;

  private static final Pattern ENDING =
      Pattern.compile("(?i)\\.(tps|nts|dta|txt|fcsv|(mrk\\.)?json)(\\.gz)?$");

  private LandmarkFiles() {}

  /** A folder's files that end as landmark files do, by name. Hidden ones are passed over. */
  public static List<Path> in(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(file -> !name(file).startsWith(".") && ENDING.matcher(name(file)).find())
              .filter(Files::isRegularFile)
              .sorted(Comparator.comparing(LandmarkFiles::name))
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(
            "%s is a folder without landmark files (.tps, .nts, .dta, .txt, .fcsv, .mrk.json). Choose a file, or the folder that has them."
                .formatted(folder));
      }
      return files;
    }
  }

  /** The text in Unicode or, as older programs save it, in the western code page of Windows. */
  public static String text(Path file) throws IOException {
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(file)) {
      bytes = stream.readNBytes(LONGEST + 1);
    }
    if (bytes.length > LONGEST) {
      throw tooLong(file);
    }
    if (bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == (byte) 0xFF) {
      return new String(bytes, UTF_16);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  static BadInputException tooLong(Path file) {
    return new BadInputException(
        "%s has more than %s characters. Split it, and read the parts together."
            .formatted(file, LONGEST));
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The name without its ending. */
  static String stem(Path file) {
    return ENDING.matcher(name(file)).replaceFirst("");
  }
}
