package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.OutputFolder;
import io.geodesica.cli.files.ResultWriter;
import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The path that every command takes: read the files, run the analysis, write its tables. */
abstract class AnalysisCommand implements Callable<Integer> {
  @Mixin ManifoldOptions manifold;

  @Option(
      names = "--input",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description = "CSV file with a line of column names and a line for each point.")
  Path input;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 3,
      description = "Folder for the results, made if needed.")
  Path out;

  @Mixin InputFiles inputFiles;
  @ParentCommand Main main;
  @Spec CommandSpec spec;

  /** The analysis that the options ask for. It may read further files with {@link #inputFiles}. */
  abstract Analysis analysis();

  @Override
  public final Integer call() throws IOException {
    Host threads = Host.plain(main.threads);
    ManifoldDefinition definition = manifold.definition(inputFiles);
    Analysis analysis = analysis();
    CsvTable table = inputFiles.table(input);
    OutputFolder folder = new OutputFolder(out);
    folder.check(
        analysis.layouts(definition, table.columns()).stream()
            .map(AnalysisCommand::fileName)
            .toList(),
        input);

    Outcome outcome;
    Map<String, OutputFolder.Content> files;
    try (ProgressBar bar =
        new ProgressBar(threads, spec.commandLine().getErr(), ProgressBar.onTerminal())) {
      outcome = analysis.run(definition, table, bar);
      bar.progress(1, "Writing the results");
      files = files(outcome, table);
      folder.write(files);
    }

    PrintWriter output = spec.commandLine().getOut();
    output.print(Summary.of(outcome.tables().get(0), table));
    output.println("Wrote " + String.join(", ", files.keySet()) + " to " + out);
    outcome.warnings().forEach(inputFiles::warn);
    return ExitCode.OK;
  }

  private static Map<String, OutputFolder.Content> files(Outcome outcome, CsvTable input) {
    Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
    for (ResultTable table : outcome.tables()) {
      files.put(fileName(table.layout()), file -> ResultWriter.write(table, input, file));
    }
    outcome
        .model()
        .ifPresent(
            model -> files.put("model.json", file -> Files.writeString(file, model.toJson())));
    return files;
  }

  private static String fileName(Layout layout) {
    return layout.name() + ".csv";
  }
}
