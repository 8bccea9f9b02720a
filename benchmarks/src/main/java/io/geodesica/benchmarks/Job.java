package io.geodesica.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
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
 * @param javaOptions beside the launcher's own
 */
record Job(String launcher, String javaOptions, String name, List<String> options) {
  private static final String EXACT_PGA = "exact-pga";
  private static final Path FOLDER = Path.of("benchmarks/target/jobs");

  static Job of(String name, String manifold, Path input, String options) {
    List<String> all = new ArrayList<>(List.of("--manifold", manifold, "--input", "" + input));
    all.addAll(List.of(options.split(" ", -1)));
    return new Job("./geodesica", "", name, all);
  }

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
      return of(EXACT_PGA, manifold.toString(), input, options).inHeap(heap);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Job on(Measured data) {
    return on(data, EXACT_PGA, "--components 3");
  }

  static Job on(Measured data, String name, String options) {
    return of(name, data.manifold, data.file(), options).inHeap("512m");
  }

  static Job table1() {
    return of(
            EXACT_PGA,
            "examples/hyperboloid.manifold",
            Path.of("examples/hyperboloid.csv"),
            "--base-point 0,0,1 --objective variance --components 1")
        .inHeap("512m");
  }

  /** The same in a heap of this size, as {@code -Xmx} spells it. */
  Job inHeap(String size) {
    return new Job(launcher, "-Xmx" + size, name, options);
  }

  Job by(String otherLauncher) {
    return new Job(otherLauncher, javaOptions, name, options);
  }

  Usage run() {
    return run(2);
  }

  Usage run(int threads) {
    // Freeing the last run's files is no part of this one.
    for (Path file : results()) {
      file.toFile().delete();
    }
    List<String> command = new ArrayList<>(List.of("env", "JAVA_OPTS=" + javaOptions));
    command.addAll(List.of(launcher, name, "--out", "" + out(), "--threads", "" + threads));
    command.addAll(options);
    return Usage.of(command);
  }

  /** The last run's tables, which must not depend on the threads. */
  List<List<String>> tables() {
    return results().stream()
        .filter(file -> file.toString().endsWith(".csv"))
        .map(Job::lines)
        .toList();
  }

  /** A figure of the last run's first component. */
  double firstComponent(String column) {
    List<String> lines = lines(out().resolve("components.csv"));
    int place = List.of(lines.get(0).split(",", -1)).indexOf(column);
    return Double.parseDouble(lines.get(1).split(",", -1)[place]);
  }

  private Path out() {
    return FOLDER.resolve(name);
  }

  private List<Path> results() {
    try (Stream<Path> files = Files.list(Files.createDirectories(out()))) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
