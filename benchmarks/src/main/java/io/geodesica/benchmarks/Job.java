package io.geodesica.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Exact PGA as a whole command, from the start of the launcher to the last file written.
 *
 * @param heap the most that it may use, as {@code -Xmx} spells it
 */
record Job(String manifold, Path input, String heap, List<String> options) {
  private static final Path FOLDER = Path.of("benchmarks/target/jobs");

  /** The output of a job, as far as it must not depend on the threads. */
  record Run(double seconds, String components, String scores) {}

  static Job on(Cloud cloud, int rows, String heap, String options) {
    try {
      Files.createDirectories(FOLDER);
      Path manifold = Files.writeString(FOLDER.resolve("space.manifold"), cloud.manifold());
      Path input = FOLDER.resolve("points.csv");
      cloud.sample(rows).write(input);
      return new Job(manifold.toString(), input, heap, List.of(options.split(" ", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Job on(Measured data) {
    return new Job(data.manifold, data.file(), "512m", List.of("--components", "3"));
  }

  static Job table1() {
    return new Job(
        "examples/hyperboloid.manifold",
        Path.of("examples/hyperboloid.csv"),
        "512m",
        List.of("--base-point", "0,0,1", "--objective", "variance", "--components", "1"));
  }

  Run run(int threads) {
    Path out = FOLDER.resolve("out");
    List<String> command = new ArrayList<>(List.of("./geodesica", "exact-pga"));
    command.addAll(List.of("--manifold", manifold, "--input", input.toString()));
    command.addAll(List.of("--out", out.toString(), "--threads", String.valueOf(threads)));
    command.addAll(options);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
    try {
      long start = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IllegalStateException("The command failed: " + String.join(" ", command));
      }
      return new Run(
          (System.nanoTime() - start) / 1e9,
          Files.readString(out.resolve("components.csv")),
          Files.readString(out.resolve("scores.csv")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    }
  }
}
