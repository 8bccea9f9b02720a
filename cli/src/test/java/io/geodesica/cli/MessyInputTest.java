package io.geodesica.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command that reads points treats the same faults alike, on a formula and a built-in. */
@ParameterizedClass
@CsvSource(
    delimiter = '|',
    textBlock =
"""
mean                                 | points    | Distance
mean --median                        | points    | Distance
linearized-pga                       | scores    | PG1
exact-pga                            | scores    | PG1
apply                                | scores    | PG1
regression --predictor=age           | fitted    | Fitted (x)
anova --term=age                     | points    | Distance
curvature                            | curvature | Sectional curvature
conjugate-points --direction=u,v,w   | bounds    | Injectivity bound
distance                             | distances | Distance
trace --velocity=u,v,w --steps=1     | trace     | x
""")
class MessyInputTest {
  private static final List<String> SPHERES =
      List.of("builtin: sphere(2)", "coordinates: x, y, z\nequation: x² + y² + z² − 1");
  private static final String HEADER = "x,y,z,age,u,v,w\n";
  private static final String ROWS = "0,0,1,1,1,0,0\n0.6,0,0.8,2,0,1,0\n0,0.28,0.96,4,1,0,0\n";

  @Parameter(0)
  String command;

  @Parameter(1)
  String table;

  @Parameter(2)
  String column;

  @TempDir private Path folder;

  @Test
  void aSpreadsheetsFileGivesTheCleanFilesResult() throws IOException {
    String saved =
        "\uFEFFSurvey 7\r\n\r\n z ; x ; y ;age;u;v;w\r\n1;0;0;1;1;0;0\r\n;;;;;;\r\n0,8; 0,6 ;0;2;0;1;0\r\n0,96;0;0,28;4;1;0;0\r\n";
    for (String sphere : SPHERES) {
      List<String> clean = results(sphere, HEADER + ROWS);
      run(sphere, saved.getBytes(UTF_16LE)).assertSuccess();
      assertThat(written(column)).isEqualTo(clean);
    }
  }

  @Test
  void unusableRowsAreCountedAndChangeNoOther() throws IOException {
    String bad =
        ",0,1,1,1,0,0\nNaN,0,1,1,1,0,0\n-Infinity,0,1,1,1,0,0\n0,0,2,1,1,0,0\n0,0,0,1,1,0,0\n1e300,0,0,1,1,0,0\n";
    for (String sphere : SPHERES) {
      List<String> clean = results(sphere, HEADER + ROWS);
      assertThat(run(sphere, HEADER + ROWS + bad).errors())
          .containsOnlyOnce("Left out 6 of 9 rows");
      assertThat(written(column).subList(0, clean.size())).isEqualTo(clean);
      assertThat(written(column).subList(clean.size(), clean.size() + 6)).containsOnly("");
      run(sphere, HEADER + ROWS + bad, "--unusable-rows=fail").assertBadInput("line 5", "'x'");
    }
  }

  @Test
  void aRoundedRowIsMovedAndReported() throws IOException {
    for (String sphere : SPHERES) {
      // Its length is 0.577 sqrt(3) = 1 - 0.000607.
      assertThat(run(sphere, HEADER + ROWS + "0.577,0.577,0.577,3,1,-1,0\n").errors())
          .contains("at most 6.07E-4 (line 5)");
      assertThat(written("Status")).containsOnly("OK");
    }
  }

  @Test
  void aTableWithoutPointsGetsTheCause() throws IOException {
    for (String sphere : SPHERES) {
      run(sphere, HEADER + "0,0,100,1,1,0,0\n").assertBadInput("No row can be used", "units");
      run(sphere, HEADER + "a,b,c,1,1,0,0\n").assertBadInput("text in 'x'");
    }
  }

  private List<String> results(String manifold, String rows) throws IOException {
    run(manifold, rows).assertSuccess();
    return written(column);
  }

  private List<String> written(String name) throws IOException {
    return Run.column(folder.resolve("out/" + table + ".csv"), name);
  }

  private Run run(String manifold, String rows, String... options) throws IOException {
    return run(manifold, rows.getBytes(UTF_8), options);
  }

  private Run run(String manifold, byte[] rows, String... options) throws IOException {
    String source = "--manifold=" + Files.writeString(folder.resolve("space.manifold"), manifold);
    if (command.equals("apply")) {
      Path clean = Files.writeString(folder.resolve("clean.csv"), HEADER + ROWS);
      Run.line("exact-pga", folder, source, "--input=" + clean).assertSuccess();
      source = "--model=" + folder.resolve("model.json");
    }
    String input = "--input=" + Files.write(folder.resolve("rows.csv"), rows);
    return Run.line(
        command,
        folder.resolve("out"),
        Stream.concat(Stream.of(source, input), Stream.of(options)).toArray(String[]::new));
  }
}
