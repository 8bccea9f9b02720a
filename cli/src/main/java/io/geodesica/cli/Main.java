package io.geodesica.cli;

import io.geodesica.BadInputException;
import io.geodesica.analysis.CovarianceEstimator;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.report.Look;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns failures into messages and exit statuses. */
@Command(
    name = "geodesica",
    description = "Statistics on curved spaces, from CSV files to CSV files.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Results were written, perhaps with warnings",
      "2:Bad input",
      "1:Any other failure"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DescribeCommand.class,
          LandmarksCommand.class,
          AlignCommand.class,
          ViewCommand.class,
          MeanCommand.class,
          LinearizedPgaCommand.class,
          ExactPgaCommand.class,
          KMeansCommand.class,
          TangentFeaturesCommand.class,
          CovariancesCommand.class,
          ApplyCommand.class,
          ReconstructCommand.class,
          NearestCommand.class,
          RegressionCommand.class,
          AnovaCommand.class,
          CurvatureCommand.class,
          ConjugatePointsCommand.class,
          DistanceCommand.class,
          TraceCommand.class,
          SampleCommand.class);

  @Option(
      names = "--threads",
      paramLabel = "N",
      scope = ScopeType.INHERIT,
      description =
          "Threads to work with. Default: one per processor. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(commandLine(needed(arguments)).execute(arguments));
  }

  /** Reading the options of all commands takes longer than many a command's work. */
  private static List<Class<?>> needed(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : commands) {
      line.addSubcommand(command);
    }
    line.setExpandAtFiles(false)
        .registerConverter(Charset.class, Converters::charset)
        .registerConverter(Character.class, Converters::character)
        .registerConverter(double.class, Converters::number)
        .registerConverter(Double.class, Converters::number)
        .registerConverter(UnusableRows.class, Converters.choice(UnusableRows.class))
        .registerConverter(CovarianceEstimator.class, Converters.choice(CovarianceEstimator.class))
        .registerConverter(Objective.class, Converters.choice(Objective.class))
        .registerConverter(Look.Picture.class, Converters.choice(Look.Picture.class))
        .registerConverter(Look.Groups.class, Converters.choice(Look.Groups.class))
        .setParameterExceptionHandler((error, arguments) -> misuse(error))
        .setExecutionStrategy(Main::execute)
        .setExecutionExceptionHandler((error, command, parsed) -> failure(error, command));
    String version = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec()
        .version("Geodesica " + Objects.requireNonNullElse(version, "(unpackaged)"));
    return line;
  }

  private static int execute(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      parsed
          .commandSpec()
          .commandLine()
          .getErr()
          .println("Error: Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx8g.");
      return ExitCode.SOFTWARE;
    }
  }

  private static int misuse(ParameterException error) {
    CommandLine command = error.getCommandLine();
    command.getErr().println("Error: " + error.getMessage());
    if (command.getSubcommands().isEmpty()) {
      UnmatchedArgumentException.printSuggestions(error, command.getErr());
      command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    } else {
      command.usage(command.getErr());
    }
    return ExitCode.USAGE;
  }

  /** Anything else is a fault of ours, for which picocli prints the stack trace. */
  private static int failure(Exception error, CommandLine command) throws Exception {
    if (!(error instanceof BadInputException || error instanceof IOException)) {
      throw error;
    }
    command.getErr().println("Error: " + error.getMessage());
    return error instanceof BadInputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }
}
