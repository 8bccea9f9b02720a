package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a CSV file. Whatever is null is detected.
 *
 * @param headerLine the line of the column names, from 1, or 0 if there is none
 * @param names in place of the file's own; may be empty
 */
public record CsvOptions(
    @Nullable Character separator,
    @Nullable Character decimalMark,
    @Nullable Integer headerLine,
    List<String> names) {
  public static final CsvOptions DETECT = new CsvOptions(null, null, null, List.of());

  public CsvOptions {
    if (separator != null && "\"\r\n".indexOf(separator) >= 0) {
      throw new BadInputException("--separator cannot be a quote or a line break.");
    }
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw new BadInputException("--decimal-mark is '" + decimalMark + "'. Use '.' or ','.");
    }
    if (headerLine != null && headerLine < 0) {
      throw new BadInputException(
          "--header-line is " + headerLine + ". Lines count from 1, and 0 means none.");
    }
  }
}
