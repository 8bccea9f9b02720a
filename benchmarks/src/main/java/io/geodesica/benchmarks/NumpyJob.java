package io.geodesica.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The tables that {@code numpy_jobs.py} makes, and whose mean and tangent PCA it computes. */
enum NumpyJob {
  EEG22("spd(22)"),
  EEG64("spd(64)"),
  FMRI116("spd(116)"),
  FMRI400("spd(400)"),
  DTI("spd(3)"),
  EMBEDDINGS("sphere(767)"),
  VECTORS4096("sphere(4095)");

  private static final Path INPUTS =
      Path.of(System.getenv().getOrDefault("GEODESICA_INPUTS", "benchmarks/target/inputs"));

  /** The script stops at a step of 1e-8, and the variance is stationary at the mean. */
  private static final double AGREEMENT = 1e-7;

  private final String manifold;

  NumpyJob(String manifold) {
    this.manifold = manifold;
  }

  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  Usage runNumpy() {
    return script("run", input());
  }

  Job linearized() {
    return linearized(input());
  }

  /** The same with each row so many times, which has the same answer. */
  Job linearized(int copies) {
    return linearized(made(title() + "-x" + copies, file -> repeat(input(), copies, file)));
  }

  private Job linearized(Path input) {
    return Job.of("linearized-pga", manifold, input, "--components 5");
  }

  Job exact() {
    return Job.of("exact-pga", manifold, input(), "--components 2");
  }

  /** Fails unless a linearized job has just found the script's variance and first eigenvalue. */
  void requireAgreement(Job job, Usage numpy) {
    double eigenvalue = job.firstComponent("Eigenvalue");
    double[] ours = {eigenvalue / job.firstComponent("Share"), eigenvalue};
    double[] theirs = Usage.numbers(numpy.output());
    for (int i = 0; i < ours.length; i++) {
      if (!(Math.abs(ours[i] / theirs[i] - 1) < AGREEMENT)) {
        throw new IllegalStateException(
            "%s: %s, but NumPy has %s".formatted(title(), ours[i], theirs[i]));
      }
    }
  }

  private Path input() {
    return made(title(), file -> script("make", file));
  }

  private Usage script(String verb, Path file) {
    return Usage.of(List.of("python3", "benchmarks/numpy_jobs.py", verb, title(), "" + file));
  }

  private interface Maker {
    void write(Path file) throws IOException;
  }

  /** An input takes up to a minute to make, so it is kept once it is whole. */
  private static Path made(String name, Maker maker) {
    Path file = INPUTS.resolve(name + ".csv");
    try {
      if (!Files.exists(file)) {
        Path part = Files.createDirectories(INPUTS).resolve(name + ".part");
        maker.write(part);
        Files.move(part, file);
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void repeat(Path table, int copies, Path file) throws IOException {
    byte[] text = Files.readAllBytes(table);
    int header = 1;
    while (text[header - 1] != '\n') {
      header++;
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(text, 0, header);
      for (int copy = 0; copy < copies; copy++) {
        out.write(text, header, text.length - header);
      }
    }
  }
}
