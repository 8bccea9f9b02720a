package io.geodesica.cli;

import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.NearestCentreAnalysis;
import io.geodesica.cli.files.CsvTable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "nearest",
    description = {
      "Gives each row the label of the nearest centre.",
      "Writes points.csv and report.html."
    })
final class NearestCommand extends PointsCommand {
  @Option(
      names = "--centres",
      required = true,
      paramLabel = "FILE",
      order = 10,
      description = "CSV file with a centre in each row, such as mean.csv or centres.csv.")
  Path centres;

  @Option(
      names = "--label",
      paramLabel = "NAME",
      order = 11,
      description = "That file's column of labels. Default: its first, or its first of text.")
  @Nullable String label;

  @Option(
      names = "--nearest-only",
      order = 12,
      description = "Leave out the distance to each centre.")
  boolean nearestOnly;

  @Mixin LookOptions look;

  @Override
  LookOptions lookOptions() {
    return look;
  }

  @Override
  Analysis analysis() {
    CsvTable table = inputFiles.otherInput(centres);
    return new NearestCentreAnalysis(
        rows(), table, label == null ? null : spelledAsIn(table, label), !nearestOnly);
  }

  private static String spelledAsIn(CsvTable table, String name) {
    List<String> found =
        ColumnOptions.meant(name, table.columns().stream().map(Column::name).toList());
    return found.size() == 1 ? found.get(0) : name;
  }
}
