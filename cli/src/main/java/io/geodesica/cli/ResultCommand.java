package io.geodesica.cli;

import io.geodesica.Host;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What every command does: work under a progress bar, write the results, and tell of them. */
abstract class ResultCommand implements Callable<Integer> {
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

  /** Reads the files with {@link #inputFiles}, and adds what comes of them to the results. */
  abstract void produce(Results results, Host host) throws IOException;

  @Override
  public final Integer call() throws IOException {
    Results results = new Results(out, Host.plain(main.threads));
    try (ProgressBar bar =
        new ProgressBar(
            Host.plain(main.threads), spec.commandLine().getErr(), ProgressBar.onTerminal())) {
      produce(results, bar);
      bar.progress(1, "Writing the results");
      results.write();
    }
    PrintWriter output = spec.commandLine().getOut();
    output.print(results.summary());
    output.flush();
    results.warnings().forEach(inputFiles::warn);
    return ExitCode.OK;
  }
}
