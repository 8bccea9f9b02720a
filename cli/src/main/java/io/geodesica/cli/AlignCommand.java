package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.landmarks.LandmarkAlignment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align",
    description = {
      "Procrustes alignment: each specimen's centroid size, and its landmarks fitted to the mean shape.",
      "Writes points.csv."
    })
final class AlignCommand extends ResultCommand {
  @Mixin InputOption input;
  @Mixin LandmarkOptions landmarks;
  @Mixin UnusableRowsOption unusableRows;

  @Option(
      names = "--reflect",
      order = 10,
      description = "Reflect the specimens that fit the others better so.")
  boolean reflect;

  @Option(
      names = "--estimate-missing",
      order = 11,
      description = "Estimate missing landmarks by thin-plate spline from the complete specimens.")
  boolean estimate;

  @Option(
      names = "--keep-size",
      order = 12,
      description = "Leave each specimen its size, in place of centroid size 1.")
  boolean keepSize;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = ColumnOptions.LABEL,
      order = 21,
      description =
          "The landmarks' columns, by name or by place as in 2-19. Default: those named like x1, y1 or nose_x, nose_y.")
  List<String> columns = new ArrayList<>();

  @Override
  void produce(Results results, Host host) throws IOException {
    CsvTable table = landmarks.input(inputFiles).table(input.file);
    LandmarkAlignment alignment =
        new LandmarkAlignment(
            columns,
            landmarks.dimensions,
            reflect,
            estimate,
            landmarks.marks(),
            keepSize,
            unusableRows.choice);
    results.expect(List.of(alignment.layout(table.columns())), inputFiles.tablesToKeep());
    results.add(alignment.run(table, host), table, CsvTable.NONE);
    results.say(alignment.landmarks(table.columns()).description() + System.lineSeparator());
  }
}
