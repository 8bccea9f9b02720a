package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs commands as processes of their own, in a folder that also takes what they print. */
record Processes(Path folder) {
  Process start(List<String> program, String... arguments) throws IOException {
    return new ProcessBuilder(Stream.concat(program.stream(), Stream.of(arguments)).toList())
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("output.txt").toFile())
        .redirectError(folder.resolve("errors.txt").toFile())
        .start();
  }

  Run finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command ends").isTrue();
      return new Run(
          process.exitValue(),
          Files.readString(folder.resolve("output.txt")),
          Files.readString(folder.resolve("errors.txt")));
    } finally {
      process.destroyForcibly();
    }
  }

  Run run(List<String> program, String... arguments) throws IOException, InterruptedException {
    return finish(start(program, arguments));
  }
}
