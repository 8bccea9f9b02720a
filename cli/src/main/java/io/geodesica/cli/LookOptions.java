package io.geodesica.cli;

import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Look;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how report.html is drawn. */
final class LookOptions {
  @Option(
      names = {"--colour", "--color"},
      paramLabel = ColumnOptions.LABEL,
      order = 25,
      description = "Column by which report.html colours the rows.")
  @Nullable String colour;

  @Option(
      names = "--group-outlines",
      paramLabel = "KIND",
      order = 26,
      description = "Around each colour's rows in score plots: hulls (default), ellipses or none.")
  Look.Groups groups = Look.Groups.HULLS;

  @Option(
      names = "--picture",
      paramLabel = "KIND",
      order = 27,
      description = "For points on a sphere: map, globe or net. Default: by the columns' names.")
  Look.Picture picture = Look.Picture.AUTOMATIC;

  @Option(
      names = "--links",
      paramLabel = "LINKS",
      order = 28,
      description =
          "Lines between landmarks: chains as in 1-2-3-1,4-5, a file with the columns From and To, or none. Default: the landmark file's wireframe.")
  @Nullable String links;

  @Option(
      names = "--magnify",
      paramLabel = "F",
      order = 28,
      description = "Draw differences between shapes F times as large. Default: 1.")
  double magnification = 1;

  @Option(
      names = "--channel-names",
      split = ",",
      paramLabel = "NAME",
      order = 29,
      description =
          "A name for each row of a matrix, for heat maps. Default: from the columns' names.")
  List<String> channels = new ArrayList<>();

  /** Call it once the input is read, which may bring a wireframe. */
  Look look(ManifoldDefinition definition, InputFiles files) {
    Look look =
        Look.DEFAULT
            .withPicture(picture)
            .withGroups(groups)
            .withLinks(links(files))
            .withMagnification(magnification)
            .withChannels(channels);
    look.check(definition);
    return look;
  }

  private String links(InputFiles files) {
    if (links == null) {
      return files.wireframe;
    }
    return links.matches("(?i)none|[-–\\d,;\\s]*")
        ? links
        : Look.links(files.otherInput(Path.of(links)));
  }
}
