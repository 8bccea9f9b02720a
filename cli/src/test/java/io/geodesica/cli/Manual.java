package io.geodesica.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs, and the commands that they print. */
final class Manual {
  static final Path ROOT = Run.EXAMPLES.getParent();

  private static final String LAUNCHER = "./geodesica ";
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<String> commands(Path page) throws IOException {
    return Files.readString(page)
        .replaceAll("\\\\\\R", "")
        .lines()
        .filter(line -> line.startsWith(LAUNCHER))
        .toList();
  }

  /** Runs a command as if typed in the checkout, but with {@code results} in another folder. */
  static Run run(String command, Path folder) {
    return Run.of(
        WORD.matcher(command.substring(LAUNCHER.length()))
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
            .map(word -> word.startsWith("results") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new));
  }
}
