package io.geodesica.landmarks.files;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of landmark files. They are told by how they start, since many end in .txt. */
public enum LandmarkFormat {
  TPS("(?im)^\\h*+LM3?\\h*+=\\h*+\\d++\\h*+$", ".tps"),
  MORPHOLOGIKA("(?im)^\\h*+\\[(individuals|landmarks)]\\h*+$", null),
  // Without a label's letter or DIM, the line could be a row of any table.
  NTS("(?im)^\\h*+1\\h++\\d++([LBE]\\h++\\d|\\h++\\d++(L\\h|\\h[^\\r\\n]{1,40}DIM\\h*+=))", ".nts"),
  SLICER_FIDUCIALS("(?i)\\A\\s*+#\\h*+(Markups fiducial file|Fiducial List file)", ".fcsv"),
  SLICER_MARKUPS("(?s)\\A\\s*+\\{.*\"markups\"\\s*+:", ".mrk.json");

  /** So many characters from a file's start tell its format. */
  public static final int TELLING_LENGTH = 4096;

  private final Pattern start;

  private final @Nullable String ending;

  LandmarkFormat(String start, @Nullable String ending) {
    this.start = Pattern.compile(start);
    this.ending = ending;
  }

  /** The format that the text shows, or else the one that its file is named for. */
  public static Optional<LandmarkFormat> of(String file, String text) {
    String head = text.substring(0, Math.min(text.length(), TELLING_LENGTH));
    String name = file.toLowerCase(Locale.ROOT);
    return Stream.concat(
            Stream.of(values()).filter(format -> format.start.matcher(head).find()),
            Stream.of(values())
                .filter(format -> format.ending != null && name.endsWith(format.ending)))
        .findFirst();
  }
}
