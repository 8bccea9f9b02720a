package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.PgaModel;
import io.geodesica.cli.files.CsvFile;
import io.geodesica.cli.files.CsvOptions;
import io.geodesica.cli.files.CsvTable;
import io.geodesica.cli.files.TextFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
      description =
          "Between the input's cells, such as ';', tab or ' ' for runs of blanks. Default: detected.")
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
      description = "The input's line of column names, or 0 for none. Default: detected.")
  @Nullable Integer headerLine;

  @Option(
      names = "--names",
      split = ",",
      paramLabel = "NAME",
      order = 32,
      description =
          "A name for each of the input's columns, such as xx,yy,zz,xy,yz,xz. Default: its own.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 34,
      description = "The sheet of an .xlsx input. Default: the first.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 33,
      description = "For files that are not Unicode. Default: windows-1252, with a warning.")
  @Nullable Charset encoding;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** The links of a landmark file that was read, as {@link io.geodesica.report.Look} takes them. */
  String wireframe = "";

  private final List<Path> tablesToKeep = new ArrayList<>();

  /** A file of the user's rows, which no result may replace. */
  TextFile input(Path file) {
    tablesToKeep.add(file);
    return TextFile.openSheet(file, encoding, sheet, host(), this::warn);
  }

  CsvFile csv(TextFile input) {
    return new CsvFile(
        input, new CsvOptions(separator, decimalMark, headerLine, names), host(), this::warn);
  }

  /** The rows of an input that holds no points. */
  CsvTable table(Path file) {
    return matched(csv(input(file)).table());
  }

  /** From here on, the options that name columns spell them as this table does. */
  CsvTable matched(CsvTable table) {
    ColumnOptions.match(command, table.columns());
    return table;
  }

  /** A second file of the user's rows. The decimal mark holds for it too; all else is detected. */
  CsvTable secondInput(Path file) {
    tablesToKeep.add(file);
    return new CsvFile(
            open(file), new CsvOptions(null, decimalMark, null, List.of()), host(), this::warn)
        .table();
  }

  /** Any further table, often an earlier result, whose format need not be the input's. */
  CsvTable otherTable(Path file) {
    return new CsvFile(open(file), CsvOptions.DETECT, host(), this::warn).table();
  }

  /** The same for one that no result may replace. */
  CsvTable otherInput(Path file) {
    tablesToKeep.add(file);
    return otherTable(file);
  }

  List<Path> tablesToKeep() {
    return tablesToKeep;
  }

  PgaModel model(Path file) {
    return parsed(file, PgaModel::fromJson);
  }

  /** What a parser makes of a file's text; its complaint names the file. */
  <T> T parsed(Path file, Function<String, T> parser) {
    String text = open(file).text();
    try {
      return parser.apply(text);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private Host host() {
    return Host.plain(((Main) command.root().userObject()).threads);
  }

  private TextFile open(Path file) {
    return TextFile.open(file, encoding, this::warn);
  }

  void warn(String warning) {
    command.commandLine().getErr().println("Warning: " + warning);
  }
}
