package io.geodesica.cli;

import io.geodesica.cli.files.CsvOptions;
import io.geodesica.cli.files.CsvParser;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.TextFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads a command's files, with the options that settle what cannot be detected. */
final class InputFiles {
  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      order = 30,
      description = "Between the input's cells, such as ';' or tab. Default: detected.")
  @Nullable Character separator;

  @Option(
      names = "--decimal-mark",
      paramLabel = "CHAR",
      order = 31,
      description = "'.' or ',': says what 1.234 and 1,234 mean in the input. Default: detected.")
  @Nullable Character decimalMark;

  @Option(
      names = "--header-line",
      paramLabel = "N",
      order = 32,
      description = "The input's line of column names. Default: detected.")
  @Nullable Integer headerLine;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 33,
      description = "For files that are not Unicode. Default: windows-1252, with a warning.")
  @Nullable Charset encoding;

  @Spec CommandSpec spec;

  String text(Path file) {
    return TextFile.read(file, encoding, this::warn);
  }

  /** The file of {@code --input}. */
  CsvTable table(Path file) {
    return CsvParser.parse(
        file, text(file), new CsvOptions(separator, decimalMark, headerLine), this::warn);
  }

  /** Any further table, often an earlier result, whose format need not be the input's. */
  CsvTable otherTable(Path file) {
    return CsvParser.parse(file, text(file), CsvOptions.DETECT, this::warn);
  }

  void warn(String warning) {
    spec.commandLine().getErr().println("Warning: " + warning);
  }
}
