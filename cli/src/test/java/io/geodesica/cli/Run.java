package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed and returned. */
record Run(int status, String output, String errors) {
  static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

  /** Runs a command in this process. */
  static Run of(String... arguments) {
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(output))
            .setErr(new PrintWriter(errors))
            .execute(arguments);
    return new Run(status, output.toString(), errors.toString());
  }

  /**
   * Runs words between spaces. There {@code @torus.csv} is that file of the examples, and
   * {@code @torus} the options for that example's manifold and input.
   */
  static Run line(String words, Path out, String... more) {
    Stream<String> given = Stream.of(words.split(" ", -1)).flatMap(Run::expanded);
    return of(
        Stream.of(given, Stream.of(more), Stream.of("--out=" + out))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  private static Stream<String> expanded(String word) {
    if (!word.startsWith("@")) {
      return Stream.of(word);
    }
    Path file = EXAMPLES.resolve(word.substring(1));
    return word.contains(".")
        ? Stream.of(file.toString())
        : Stream.of("--manifold=" + file + ".manifold", "--input=" + file + ".csv");
  }

  /** The arguments for a command, given with its own options as words between spaces. */
  static String[] arguments(String command, Path manifold, Path input, Path out) {
    return Stream.concat(
            Stream.of(command.split(" ", -1)),
            Stream.of("--manifold=" + manifold, "--input=" + input, "--out=" + out))
        .toArray(String[]::new);
  }

  static String[] onExample(String command, String example, Path out) {
    return arguments(
        command, EXAMPLES.resolve(example + ".manifold"), EXAMPLES.resolve(example + ".csv"), out);
  }

  static List<String> column(Path file, String name) throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      return csv.stream().map(record -> record.getField(name)).toList();
    }
  }

  static double first(Path file, String column) throws IOException {
    return Double.parseDouble(column(file, column).get(0));
  }

  void assertSuccess() {
    assertThat(status).as(errors).isZero();
  }

  void assertBadInput(String... words) {
    assertThat(errors).contains("Error: ").contains(words).doesNotContain("Exception");
    assertThat(status).isEqualTo(2);
  }
}
