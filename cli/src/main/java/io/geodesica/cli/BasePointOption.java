package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.BasePoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option for a base point other than the mean. */
final class BasePointOption {
  static final String FORMS =
      "Coordinates such as 0,0,1, or a CSV file of one row such as mean.csv.";

  @Option(
      names = "--base-point",
      paramLabel = "POINT",
      order = 11,
      description = FORMS + " Default: the Karcher mean.")
  @Nullable String text;

  BasePoint point(InputFiles files) {
    return text == null ? BasePoint.mean() : read(text, files);
  }

  static BasePoint read(String text, InputFiles files) {
    try {
      return BasePoint.at(
          Arrays.stream(text.split(",", -1)).mapToDouble(Converters::number).toArray());
    } catch (TypeConversionException e) {
      if (Files.exists(Path.of(text))) {
        return BasePoint.in(files.otherTable(Path.of(text)));
      }
      throw new BadInputException(
          "--base-point '" + text + "' is neither numbers such as 0,0,1 nor an existing file.", e);
    }
  }
}
