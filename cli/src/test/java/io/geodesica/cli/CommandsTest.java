package io.geodesica.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Options, files and exit statuses, on a circle, where a mean is the mean of the angles. */
class CommandsTest {
  private static final String CIRCLE =
      "coordinates: x, y\nconstant: r = 1\nequation: x^2 + y^2 = r^2\n";
  private static final String QUARTER = "x,y\n1,0\n0,1\n";

  @TempDir private Path folder;
  private Path manifold;
  private Path out;

  @BeforeEach
  void defineTheCircle() throws IOException {
    manifold = Files.writeString(folder.resolve("circle.manifold"), CIRCLE);
    out = folder.resolve("new/results");
  }

  @Test
  void takesColumnsWeightsAndAConstant() throws IOException {
    run("mean --columns b,a --weights w --constant r=2", "a,b,w\n0,2,2\n2,0,1\n").assertSuccess();

    assertThat(Run.first(out.resolve("mean.csv"), "Frechet variance"))
        .isCloseTo(2 * Math.PI * Math.PI / 9, within(1e-8));
    assertThat(Run.first(out.resolve("points.csv"), "Distance"))
        .isCloseTo(Math.PI / 3, within(1e-8));
  }

  @Test
  void aBasePointMayBeginWithAMinus() throws IOException {
    run("linearized-pga --components 1 --base-point -1,0", "x,y\n0,1\n0,-1\n").assertSuccess();

    assertThat(Run.first(out.resolve("components.csv"), "Eigenvalue"))
        .isCloseTo(Math.PI * Math.PI / 4, within(1e-8));
  }

  @Test
  void filesFromWindowsGiveTheCleanFilesResult() throws IOException {
    run("mean", "x,y\n0.6,0.8\n0,1\n").assertSuccess();
    String clean = Files.readString(out.resolve("mean.csv"));
    Files.writeString(manifold, CIRCLE.replace("\n", "\r\n"), UTF_16);

    run("mean", "\uFEFFSurvey;\r\nY;X\r\n0,8;0,6\r\n1;0\r\n;\r\n").assertSuccess();

    assertThat(Files.readAllLines(out.resolve("mean.csv")).get(1))
        .isEqualTo(clean.lines().toList().get(1));
  }

  @Test
  void copiesInputCellsUnchanged() throws IOException {
    run("mean", "id,x,y,note\n007,1.000,0e0,\"a, \"\"b\"\"\nc\"\n9007199254740993,-0,+1,-\n")
        .assertSuccess();

    Path points = out.resolve("points.csv");
    assertThat(Run.column(points, "id")).containsExactly("007", "9007199254740993");
    assertThat(Run.column(points, "x")).containsExactly("1.000", "-0");
    assertThat(Run.column(points, "y")).containsExactly("0e0", "+1");
    assertThat(Run.column(points, "note")).containsExactly("a, \"b\"\nc", "-");
  }

  @Test
  void textStaysTextInASpreadsheet() throws IOException {
    run("mean --group =g", "x,y,=g\n1,0,=1+1\n0,1,@A1\n1,0,-2+3\n0,1, +A1\n").assertSuccess();

    assertThat(Run.column(out.resolve("points.csv"), "'=g"))
        .containsExactly("'=1+1", "'@A1", "'-2+3", "' +A1");
    assertThat(Run.column(out.resolve("mean.csv"), "'=g"))
        .containsExactlyInAnyOrder("'=1+1", "'@A1", "'-2+3", "' +A1");
  }

  @Test
  void anUnusableRowIsLeftOutOrStopsTheCommandOrIsMoved() throws IOException {
    String input = QUARTER + "3,3\n";

    Run leftOut = run("mean", input);
    leftOut.assertSuccess();
    assertThat(leftOut.errors()).startsWith("Warning: ").contains("line 4");
    assertThat(Run.column(out.resolve("points.csv"), "Distance").get(2)).isEmpty();

    run("mean --unusable-rows fail", input).assertBadInput("line 4");
    assertThat(Run.column(out.resolve("mean.csv"), "Rows")).containsExactly("2");

    run("mean --tolerance inf", input).assertSuccess();
    assertThat(Run.column(out.resolve("mean.csv"), "Rows")).containsExactly("3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          means | mean
          mean --weight w | --weights
          mean --threads 0 | threads
          mean --columns x,height | height
          mean --constant radius=2 | radius
          mean --constant r=1,5 | is not a number
          mean --unusable-rows drop | leave-out or fail
          mean --tolerance -1 | tolerance
          mean --encoding klingon | is not an encoding
          mean --separator ;; | single character
          mean --decimal-mark x | --decimal-mark
          mean --header-line 9 | line 9
          exact-pga --objective best | residual or variance
          exact-pga --components 0 | components
          exact-pga --base-point north | --base-point
          """)
  void badOptionsGetAMessageAndWriteNothing(String command, String words) throws IOException {
    run(command, QUARTER).assertBadInput(words);

    assertThat(out).doesNotExist();
  }

  @Test
  void aFaultInTheManifoldNamesItsFile() throws IOException {
    Files.writeString(manifold, "coordinates: x, y\nequation: x^2 + = 1\n");

    run("mean", QUARTER).assertBadInput("circle.manifold");
  }

  @Test
  void aResultNeverReplacesTheInput() throws IOException {
    Path points = Files.writeString(folder.resolve("points.csv"), QUARTER);

    Run.of(Run.arguments("mean", manifold, points, folder))
        .assertBadInput("would replace the input");
    assertThat(points).hasContent(QUARTER);
  }

  @Test
  void theOutputMustBeAFolder() throws IOException {
    out = manifold.resolve("results");

    run("mean", QUARTER).assertBadInput("is a file", "--out");
  }

  @Test
  void withoutACommandItListsThem() {
    Run.of().assertBadInput("mean", "linearized-pga", "exact-pga");
  }

  static Set<String> commands() {
    return Main.commandLine().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpAndManualNameEveryOption(String command) throws IOException {
    String[] options =
        Main.commandLine().getSubcommands().get(command).getCommandSpec().options().stream()
            .map(option -> option.longestName())
            .toArray(String[]::new);

    Run help = Run.of(command, "--help");

    help.assertSuccess();
    assertThat(help.output()).contains(options);
    assertThat(
            Files.readString(Path.of("../docs/command-line.md"))
                + Files.readString(Path.of("../docs/views.md")))
        .contains(command)
        .contains(options);
  }

  private Run run(String command, String csv) throws IOException {
    Path input = Files.writeString(folder.resolve("input.csv"), csv);
    return Run.of(Run.arguments(command, manifold, input, out));
  }
}
