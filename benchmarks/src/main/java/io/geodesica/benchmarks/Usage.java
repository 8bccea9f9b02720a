package io.geodesica.benchmarks;

import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a process took from its start to its end, and what it printed.
 *
 * @param processorSeconds of all its threads, the kernel's work included
 * @param megabytes its peak resident memory, in millions of bytes
 */
record Usage(double seconds, double processorSeconds, double megabytes, String output) {
  /** They would change the speed of one side alone. */
  private static final List<String> TUNING =
      List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "JAVA_OPTS");

  /** Runs a command under GNU time, and fails if the command does. */
  static Usage of(List<String> command) {
    try {
      Path figures = Files.createTempFile("geodesica", ".time");
      try {
        return of(command, figures);
      } finally {
        Files.delete(figures);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    }
  }

  private static Usage of(List<String> command, Path figures)
      throws IOException, InterruptedException {
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%U %S %M", "-o", "" + figures));
    timed.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(timed).redirectError(Redirect.INHERIT);
    builder.environment().keySet().removeAll(TUNING);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The command failed: " + String.join(" ", command));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double[] used = numbers(Files.readString(figures));
    return new Usage(seconds, used[0] + used[1], used[2] * 1024 / 1e6, output);
  }

  /** The numbers in a text that has nothing else but blanks. */
  static double[] numbers(String text) {
    return List.of(text.strip().split("\\s+", -1)).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Each rival's run of median time. They take turns, so that a busy spell slows them alike. */
  static List<Usage> medians(int repeats, List<Supplier<Usage>> rivals) {
    List<List<Usage>> runs = rivals.stream().<List<Usage>>map(unused -> new ArrayList<>()).toList();
    for (int round = 0; round < repeats; round++) {
      for (int i = 0; i < rivals.size(); i++) {
        runs.get(i).add(rivals.get(i).get());
      }
    }
    runs.forEach(each -> each.sort(comparingDouble(Usage::seconds)));
    return runs.stream().map(each -> each.get(repeats / 2)).toList();
  }
}
