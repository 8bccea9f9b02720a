package io.geodesica.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A whole command, from the start of the launcher to the last file written.
 *
 * @param heap the most that it may use, as {@code -Xmx} spells it
 */
record Job(String name, String manifold, Path input, String heap, List<String> options) {
  private static final String EXACT_PGA = "exact-pga";
  private static final Path FOLDER = Path.of("benchmarks/target/jobs");

  /** The time of a job, and its tables, which must not depend on the threads. */
  record Run(double seconds, List<String> tables) {}

  static Job on(Cloud cloud, int rows, String heap, String options) {
    return on(cloud.manifold(), cloud.sample(rows), heap, options);
  }

  /** Rows spread evenly over hills and hollows, so that nearly every Log takes a search. */
  static Job peaks(int rows) {
    String surface =
        """
        coordinates: u, v
        embedding: u
        embedding: v
        embedding: (1-u)^2*exp(-u^2-(v+1)^2) - 10/3*(u/5-u^3-v^5)*exp(-u^2-v^2) - exp(-(u+1)^2-v^2)/9
        """;
    Random random = new Random(1);
    double[][] points = new double[rows][];
    Arrays.setAll(points, row -> random.doubles(2, -3, 3).toArray());
    return on(surface, new Numbers(List.of("u", "v"), points), "512m", "--components 2");
  }

  private static Job on(String definition, Numbers points, String heap, String options) {
    try {
      Files.createDirectories(FOLDER);
      Path manifold = Files.writeString(FOLDER.resolve("space.manifold"), definition);
      Path input = FOLDER.resolve("points.csv");
      points.write(input);
      return new Job(EXACT_PGA, manifold.toString(), input, heap, List.of(options.split(" ", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Job on(Measured data) {
    return on(data, EXACT_PGA, "--components 3");
  }

  static Job on(Measured data, String name, String options) {
    return new Job(name, data.manifold, data.file(), "512m", List.of(options.split(" ", -1)));
  }

  static Job table1() {
    return new Job(
        EXACT_PGA,
        "examples/hyperboloid.manifold",
        Path.of("examples/hyperboloid.csv"),
        "512m",
        List.of("--base-point", "0,0,1", "--objective", "variance", "--components", "1"));
  }

  Run run(int threads) {
    Path out = FOLDER.resolve(name);
    List<String> command = new ArrayList<>(List.of("./geodesica", name));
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
      return new Run((System.nanoTime() - start) / 1e9, tables(out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    }
  }

  private static List<String> tables(Path folder) throws IOException {
    List<String> tables = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".csv")).sorted().toList()) {
        tables.add(Files.readString(file));
      }
    }
    return tables;
  }
}
