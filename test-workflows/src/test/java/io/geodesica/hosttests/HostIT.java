package io.geodesica.hosttests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs the checks of the package {@code inside} in KNIME, and reports each as a test. */
@EnabledIfSystemProperty(
    named = "knime.home",
    matches = ".+",
    disabledReason = "-Dknime.home names no KNIME installation")
class HostIT {
  @TestFactory
  Stream<DynamicTest> insideKnime() throws Exception {
    Path work =
        Files.createTempDirectory(
            Files.createDirectories(Path.of("target/knime").toAbsolutePath()), "run");
    Path verdicts = work.resolve("verdicts.json");
    NavigableSet<String> declared = Signatures.declared();
    KnimeProcess knime = new KnimeProcess(Installation.at(System.getProperty("knime.home")), work);
    knime.run(
        Path.of(System.getProperty("geodesica.bundle")).normalize(),
        Map.of(
            "geodesica.verdicts",
            verdicts.toString(),
            "geodesica.declared",
            Files.write(work.resolve("declared.txt"), declared).toString(),
            "geodesica.confirmed",
            Signatures.CONFIRMED.toAbsolutePath().toString(),
            "geodesica.project",
            Path.of("..").toAbsolutePath().normalize().toString(),
            "geodesica.checks",
            System.getProperty("knime.checks", "*"),
            "geodesica.drafts",
            System.getProperty("knime.drafts", "")));

    new String(Files.readAllBytes(knime.log()), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.startsWith("Measured: "))
        .forEach(System.out::println);
    assertThat(verdicts).as("KNIME's verdicts; see %s", knime.log()).exists();
    Verdict[] all = new Gson().fromJson(Files.readString(verdicts), Verdict[].class);
    assertThat(all).as("the checks that ran; see %s", knime.log()).isNotEmpty();
    return Stream.of(all)
        .map(verdict -> dynamicTest(verdict.name(), () -> report(verdict, knime.log())));
  }

  private static void report(Verdict verdict, Path log) {
    assumeTrue(verdict.skipped() == null, verdict.skipped());
    if (verdict.failure() != null) {
      throw new AssertionError(verdict.name() + ": " + verdict.failure() + "KNIME's log is " + log);
    }
  }
}
