package io.geodesica.cli;

import io.geodesica.landmarks.files.LongForm;
import io.geodesica.landmarks.files.ReaderSettings;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a file of landmarks does not. */
final class LandmarkOptions {
  @Option(
      names = "--no-curves",
      order = 15,
      description = "Leave out the points of curves, which otherwise follow the landmarks.")
  boolean noCurves;

  @Option(
      names = "--missing",
      paramLabel = "CODE",
      order = 16,
      description =
          "What all coordinates of a missing landmark are, or none. Default: -1 and runs of nines, where they cannot be real.")
  String missing = "";

  @Option(
      names = "--dimensions",
      paramLabel = "2|3",
      order = 17,
      description = "For an input that does not tell.")
  int dimensions;

  @Option(
      names = "--specimen",
      split = ",",
      paramLabel = "NAME",
      order = 18,
      description =
          "With one landmark a row: the columns that tell the specimen. Default: guessed.")
  List<String> specimen = new ArrayList<>();

  @Option(
      names = "--landmark",
      paramLabel = "NAME",
      order = 19,
      description = "With one landmark a row: the column that tells which. Default: guessed.")
  @Nullable String landmark;

  MissingMarks marks() {
    return MissingMarks.parse(missing);
  }

  LandmarkInput input(InputFiles files) {
    return new LandmarkInput(
        files,
        ReaderSettings.of(!noCurves, marks(), dimensions),
        new LongForm(specimen, landmark, marks()),
        true);
  }
}
