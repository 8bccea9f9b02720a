package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.ResultTable;
import io.geodesica.landmarks.files.SpecimenTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "landmarks",
    description = {
      "Turns TPS, NTS, Morphologika and Slicer files into a table with one specimen a row.",
      "Writes landmarks.csv, and links.csv if there is a wireframe."
    })
final class LandmarksCommand extends ResultCommand {
  @Option(
      names = "--input",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      order = 2,
      description = "Landmark files or folders of them, or one table with one landmark a row.")
  List<Path> inputs = new ArrayList<>();

  @Mixin LandmarkOptions options;

  @Override
  void produce(Results results, Host host) throws IOException {
    LandmarkInput.Specimens specimens = options.input(inputFiles).specimens(inputs, host);
    SpecimenTable table = specimens.table();
    List<ResultTable> tables =
        table.links().rowCount() == 0 ? List.of(table.landmarks()) : table.outcome().tables();
    results.expect(tables.stream().map(ResultTable::layout).toList(), inputFiles.tablesToKeep());
    tables.forEach(each -> results.add(each, specimens.source()));
    results.say(table.description() + System.lineSeparator());
    results.warn(table.warnings());
  }
}
