package io.geodesica.cli;

import io.geodesica.Host;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.ResultTable;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.OutputFolder;
import io.geodesica.cli.files.ResultWriter;
import io.geodesica.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The files that a command is about to write, and what it then has to say. */
final class Results {
  private static final String NO_PAGE =
      "The results are complete, but the page could not be drawn.";

  private final Path out;
  private final Host host;
  private final OutputFolder folder;
  private final Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
  private final StringBuilder summary = new StringBuilder();
  private final List<String> warnings = new ArrayList<>();

  Results(Path out, Host host) {
    this.host = host;
    this.out = out;
    folder = new OutputFolder(out);
  }

  /**
   * Refuses, before any long work, a folder that cannot take these tables or would lose an input.
   */
  void expect(List<Layout> layouts, List<Path> inputs) throws IOException {
    folder.check(layouts.stream().map(Results::fileName).toList(), inputs);
  }

  void add(Outcome outcome, CsvTable input, CsvTable secondInput) {
    for (ResultTable table : outcome.tables()) {
      add(table, table.layout().rows() == Layout.Rows.SECOND_INPUT ? secondInput : input);
    }
    outcome
        .model()
        .ifPresent(
            model -> files.put("model.json", file -> Files.writeString(file, model.toJson())));
    List<String> coordinates =
        outcome.findings().map(found -> found.cloud().columns()).orElse(List.of());
    say(Summary.of(outcome.tables().get(0), coordinates, input));
    warn(outcome.warnings());
  }

  void add(ResultTable table, CsvTable input) {
    add(table.layout(), file -> ResultWriter.write(table, input, file, host));
  }

  void add(Layout layout, OutputFolder.Content table) {
    files.put(fileName(layout), table);
  }

  /** A page that cannot be drawn costs no table, and leaves no earlier run's page beside them. */
  void add(Supplier<Report> report) {
    files.put("report.html", file -> Files.writeString(file, drawn(report)));
  }

  private String drawn(Supplier<Report> report) {
    try {
      return report.get().toHtml();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      warnings.add(NO_PAGE + " " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
      return "<!doctype html><title>Geodesica</title><p>" + NO_PAGE + "</p>\n";
    }
  }

  void say(String lines) {
    summary.append(lines);
  }

  void warn(List<String> sentences) {
    warnings.addAll(sentences);
  }

  void write() throws IOException {
    folder.write(files, host);
    say("Wrote %s to %s%n".formatted(String.join(", ", files.keySet()), out));
  }

  String summary() {
    return summary.toString();
  }

  List<String> warnings() {
    return warnings;
  }

  private static String fileName(Layout layout) {
    return layout.name() + ".csv";
  }
}
