package io.geodesica.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of docs/limits.md, in a JVM with a small heap and stack, and a minute's time. */
class LimitsIT {
  private static final String CURVE = "coordinates: x, y\nequation: y = ";
  private static final String LINE = "coordinates: x\nmetric: 1\n";

  @TempDir private Path folder;

  static Stream<Arguments> definitions() {
    return Stream.of(
        arguments("Shorten it to 20000", CURVE + "x+".repeat(10_000) + "x"),
        arguments("Shorten it to 1000000", LINE + "#".repeat(1_000_000)),
        arguments("nested more than 100", CURVE + "atan2(x,".repeat(2000)),
        arguments("nested more than 100", CURVE + "\\frac{1}{sin ".repeat(1000)),
        arguments(
            "nested more than 5", "coordinates: x\nmetric: " + "[".repeat(9000) + "]".repeat(9000)),
        arguments("Use at most 400.", CURVE + "x" + ", y = x".repeat(400)),
        arguments("Keep it within 1000", CURVE + "x^1e9"),
        arguments("Use at most 200.", coordinates(201)),
        arguments("Use at most 2000.", coordinates(200) + "embedding: x1\n".repeat(50_000)),
        arguments(
            "more than 400000 operations",
            coordinates(200)
                + join(
                    150,
                    "\n",
                    k ->
                        "equation: sin("
                            + (k + 2)
                            + "*"
                            + join(200, "*", i -> "x" + i)
                            + ") = x"
                            + k)),
        arguments(
            "to compile",
            coordinates(1)
                + join(
                    40, "\n", k -> "embedding: " + join(1000, "+", i -> (1000 * k + i) + ".5*x0"))),
        arguments("nested too deeply", "builtin: " + "(".repeat(100_000)),
        arguments("out of range", "builtin: spd(99999999999)"),
        arguments("too many factors", "builtin: ((globe^1000)^1000)^1000"),
        arguments("Use 1 to 512.", "builtin: spd(513)"),
        arguments("Use 1 to 140.", "builtin: spd-bures-wasserstein(141)"),
        arguments("Use 1 to 10000.", "builtin: sphere(10001)"),
        arguments("dimension is more than 140000", "builtin: euclidean(10000)^14 * positive"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("definitions")
  void aDefinitionPastALimitIsRefused(String message, String definition) throws Exception {
    write("space.manifold", definition);
    run("describe --manifold=space.manifold").assertBadInput(message);
  }

  @Test
  void theDeepestFormulaFitsTheStack() throws Exception {
    write("space.manifold", CURVE + "atan2(1,".repeat(99) + "x" + ")".repeat(99));
    run("describe --manifold=space.manifold").assertSuccess();
  }

  @Test
  void aChainOfAHundredCoordinatesIsWithinTheLimits() throws Exception {
    String links =
        join(
            33,
            "\n",
            k ->
                "equation: 1 = "
                    + join(
                        3,
                        " + ",
                        axis ->
                            "(x%d - %s)^2"
                                .formatted(3 * k + axis, k == 0 ? "0" : "x" + (3 * k - 3 + axis))));
    write("space.manifold", coordinates(100) + links);
    String straight = join(100, ",", i -> i % 3 == 0 ? String.valueOf(i / 3 + 1) : "0");
    run("sample --manifold=space.manifold --spread=0.1 --rows=3 --base-point=" + straight)
        .assertSuccess();
    assertThat(Run.column(folder.resolve("out/points.csv"), "Status"))
        .containsExactly("OK", "OK", "OK");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
trace --velocity=u,v,w --steps=2000000000            | Use 1 to 1000000
trace --velocity=u,v,w --end-time=1e300              | to 1E15
conjugate-points --directions=2000000000             | to 10000
conjugate-points --profile-steps=2000000000          | to 100000
conjugate-points --directions=10000 --profile-steps=100000 | too large
conjugate-points --direction=u,v,w --length=1e9      | The length is too great
""")
  void aSettingPastALimitIsRefused(String command, String message) throws Exception {
    run(command + onTheSphere()).assertBadInput(message);
  }

  @Test
  void anEndlessGeodesicEndsWithItsReason() throws Exception {
    Run run = run("trace --velocity=u,v,w --steps=1 --end-time=1e9" + onTheSphere());
    run.assertSuccess();
    assertThat(run.errors()).contains("more than 2000 integration steps");
  }

  @ParameterizedTest
  @CsvSource({"2000000000, Use 1 to 10000000", "10000000, too large for the memory"})
  void tooManySampledRowsAreRefused(int rows, String message) throws Exception {
    run("sample --manifold=globe --base-point=0,0 --spread=1 --rows=" + rows)
        .assertBadInput(message);
  }

  @Test
  void aPgaOfThousandsOfRowsAndDimensionsRuns() throws Exception {
    writeAxes(3001, 3001);
    run("linearized-pga --manifold=euclidean(3001) --input=axes.csv").assertSuccess();
    // The corners of a simplex spread alike in all its directions.
    assertThat(Run.column(folder.resolve("out/components.csv"), "Share"))
        .hasSize(2)
        .allSatisfy(
            share -> assertThat(Double.parseDouble(share)).isCloseTo(1.0 / 3000, within(1e-14)));
  }

  @Test
  void theMostDimensionsAreAnalysed() throws Exception {
    writeAxes(3, 140_000);
    run("exact-pga --manifold=euclidean(10000)^14 --input=axes.csv --columns=1-140000")
        .assertSuccess();
  }

  @Test
  void aModelThatCouldNotBeReadBackIsNotMade() throws Exception {
    writeAxes(200, 10_000);
    run("exact-pga --manifold=euclidean(10000) --input=axes.csv --components=2000000000")
        .assertBadInput("Ask for at most 150.");
  }

  @Test
  void theWidestBuiltInIsReadButNotAnyNumberOfColumns() throws Exception {
    String identity = join(512 * 512, ",", i -> i % 513 == 0 ? "1" : "0");
    write("wide.csv", join(512 * 512, ",", i -> "entry" + i) + "\n" + identity);
    run("mean --manifold=spd(512) --input=wide.csv").assertSuccess();
    writeAxes(1, 1_000_001);
    run("mean --manifold=positive --input=axes.csv").assertBadInput("more than 1000000 cells");
  }

  static Stream<Arguments> models() {
    return Stream.of(
        arguments("too large for a manifold or a model", " ".repeat(60_000_001)),
        arguments("too large for a PGA model", "{\"kind\":[" + "0,".repeat(10_000_000) + "0]}"),
        arguments("not a PGA model", "{\"other\":[" + "{},".repeat(1_200_000) + "0]}"),
        arguments("damaged", "{\"kind\":" + "[".repeat(1_000_000)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void aHugeModelFileIsRefused(String message, String json) throws Exception {
    write("model.json", json);
    run("reconstruct --model=model.json").assertBadInput(message);
  }

  static Stream<Arguments> landmarkFiles() {
    return Stream.of(
        arguments("more than 60000000 characters", "LM=1\n" + "\n".repeat(60_000_000)),
        arguments("more than 2000000 characters", "LM=1\n" + "1 ".repeat(10_000_000)),
        arguments("Use fewer specimens", "LM=0\n".repeat(5_000_000)),
        arguments(
            "Use fewer specimens", "LM=30000\n" + "1 2\n".repeat(30_000) + "LM=0\n".repeat(9000)),
        arguments("Use fewer specimens", "[individuals]\n1\n[names]\n" + "a\n".repeat(10_000_000)),
        arguments(
            "more than 30000 points", "# Markups fiducial file\n" + "a,1,2,3\n".repeat(40_000)),
        arguments("damaged", "{\"markups\":" + "[".repeat(1_000_000)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("landmarkFiles")
  void aHugeLandmarkFileIsRefused(String message, String text) throws Exception {
    write("landmarks.txt", text);
    run("landmarks --input=landmarks.txt").assertBadInput(message);
  }

  private String onTheSphere() throws IOException {
    write("space.manifold", "coordinates: x, y, z\nequation: x^2 + y^2 + z^2 = 1");
    write("pole.csv", "x,y,z,u,v,w\n0,0,1,1,0,0\n");
    return " --manifold=space.manifold --input=pole.csv";
  }

  private void writeAxes(int rows, int columns) throws IOException {
    write(
        "axes.csv",
        join(columns, ",", i -> "x" + i)
            + "\n"
            + join(rows, "\n", row -> "0,".repeat(row) + "1" + ",0".repeat(columns - row - 1)));
  }

  private Run run(String words) throws IOException, InterruptedException {
    Processes processes = new Processes(folder);
    Process process =
        processes.start(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Xss256k",
                "-jar",
                System.getProperty("geodesica.jar")),
            (words + " --out=out").split(" ", -1));
    boolean inTime = process.waitFor(1, TimeUnit.MINUTES);
    process.destroyForcibly();
    assertThat(inTime).as("the command ends within a minute").isTrue();
    return processes.finish(process);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static String coordinates(int count) {
    return "coordinates: " + join(count, ", ", i -> "x" + i) + "\n";
  }

  private static String join(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(between));
  }
}
