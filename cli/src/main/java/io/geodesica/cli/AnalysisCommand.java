package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.Analysis;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Look;
import io.geodesica.report.Report;
import java.io.IOException;
import java.util.List;

/** A command that runs an analysis on a manifold, and writes its tables and its report. */
abstract class AnalysisCommand extends ResultCommand {
  record Task(ManifoldDefinition definition, Analysis analysis, CsvTable input) {}

  /** What the options ask for. */
  abstract Task task();

  /** The second table that the task's analysis holds, if any. */
  CsvTable secondInput() {
    return CsvTable.NONE;
  }

  boolean hasReport() {
    return true;
  }

  /** How the report is drawn, if the command has options for that. */
  LookOptions lookOptions() {
    return new LookOptions();
  }

  @Override
  final void produce(Results results, Host host) throws IOException {
    Task task = task();
    Look look = lookOptions().look(task.definition, inputFiles);
    String colour = lookOptions().colour;
    results.expect(layouts(task), inputFiles.tablesToKeep());
    Report.checkColourColumn(colour, task.input.columns());
    Outcome outcome = task.analysis.run(task.definition, task.input, host);
    results.add(outcome, task.input, secondInput());
    if (task.input.isNameless()
        && outcome.warnings().stream().anyMatch(warning -> warning.contains("Name them"))) {
      results.warn(List.of("The input has no column names. Give them with --names."));
    }
    if (hasReport()) {
      results.add(() -> Report.of(task.definition, task.input, outcome, colour, host).with(look));
    }
  }

  private static List<Layout> layouts(Task task) {
    try {
      return task.analysis.layouts(task.definition, task.input.columns());
    } catch (BadInputException e) {
      if (!task.input.isNameless()) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage()
              + " The input has no column names: give them with --names, or choose columns by"
              + " their places, as in --columns 2-4.",
          e);
    }
  }
}
