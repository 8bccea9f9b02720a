package io.geodesica.cli.files;

import io.geodesica.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a CSV file. Whatever is null is detected.
 *
 * @param headerLine the line of the column names, from 1
 */
public record CsvOptions(
    @Nullable Character separator, @Nullable Character decimalMark, @Nullable Integer headerLine) {
  public static final CsvOptions DETECT = new CsvOptions(null, null, null);

  public CsvOptions {
    if (separator != null && "\"\r\n".indexOf(separator) >= 0) {
      throw new BadInputException("--separator cannot be a quote or a line break.");
    }
    if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
      throw new BadInputException("--decimal-mark is '" + decimalMark + "'. Use '.' or ','.");
    }
    if (headerLine != null && headerLine < 1) {
      throw new BadInputException("--header-line is " + headerLine + ". Lines count from 1.");
    }
  }
}
