package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The runnable jar, copied out of the checkout. */
class JarIT {
  @TempDir private Path folder;
  private Processes processes;
  private Path jar;
  private Path out;

  @BeforeEach
  void copyTheJar() throws IOException {
    processes = new Processes(folder);
    jar = Files.copy(Path.of(System.getProperty("geodesica.jar")), folder.resolve("copy.jar"));
    out = folder.resolve("results");
  }

  @Test
  void runsOnItsOwn() throws Exception {
    processes
        .run(java("-Duser.language=de"), Run.onExample("exact-pga", "torus", out))
        .assertSuccess();

    assertThat(Run.first(out.resolve("components.csv"), "Residual"))
        .isCloseTo(0.13598781, within(1e-6));
    assertThat(processes.run(java("-ea"), "--version").output()).containsPattern("Geodesica \\d");
  }

  @Test
  void carriesTheTermsThatTheNoticesPointTo() throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      Path meta = files.getPath("META-INF");
      assertThat(Files.readString(meta.resolve("THIRD-PARTY-NOTICES.txt")))
          .contains("[picocli]", "[fastcsv]", "[jackson-core]");
      assertThat(Files.readString(meta.resolve("LICENSE")))
          .contains("Apache License", "Oliver Siegmar");
      assertThat(Files.readString(meta.resolve("LICENSE.txt"))).contains("Minpack");
      assertThat(Files.readString(meta.resolve("NOTICE"))).contains("Jackson");
      assertThat(meta.resolve("Schubfach-LICENSE")).exists();
      assertThat(meta.resolve("FastDoubleParser-LICENSE")).exists();
    }
  }

  @Test
  void tooLittleMemoryIsAMessage() throws Exception {
    Run run = processes.run(java("-Xmx16m"), meanOfManyRows());

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.errors()).startsWith("Error: Out of memory").hasLineCount(1);
  }

  @Test
  void applyWorksInLessMemoryThanItsInputTakes() throws Exception {
    String[] fit = meanOfManyRows();
    fit[0] = "linearized-pga";
    processes.run(java("-ea"), fit).assertSuccess();

    processes
        .run(java("-Xmx16m"), "apply", "--model=" + out.resolve("model.json"), fit[2], fit[3])
        .assertSuccess();

    assertThat(Run.column(out.resolve("scores.csv"), "Distance")).hasSize(100_000);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Process.destroy sends no signal there")
  void anInterruptWhileWritingLeavesWholeResults() throws Exception {
    processes.run(java("-ea"), Run.onExample("mean", "torus", out)).assertSuccess();
    Process process = processes.start(java("-ea"), meanOfManyRows());
    while (process.isAlive() && out.toFile().list().length == 3) {
      Thread.sleep(1);
    }

    process.destroy();

    assertThat(processes.finish(process).errors()).doesNotContain("Exception");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("mean.csv", "points.csv", "report.html");
    assertThat(Run.column(out.resolve("points.csv"), "Status"))
        .hasSize((int) Run.first(out.resolve("mean.csv"), "Rows"));
  }

  private String[] meanOfManyRows() throws IOException {
    Path line = Files.writeString(folder.resolve("line.manifold"), "coordinates: x\nmetric: 1\n");
    Stream<String> rows = IntStream.range(0, 100_000).mapToObj(i -> i + "," + "note".repeat(50));
    Path input =
        Files.write(folder.resolve("many.csv"), Stream.concat(Stream.of("x,note"), rows).toList());
    return Run.arguments("mean", line, input, out);
  }

  private List<String> java(String option) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        option,
        "-jar",
        jar.toString());
  }
}
