package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LandmarkCommandsTest {
  private static final Path CASES = Path.of("../core/src/test/resources/cases/hard");
  private static final Path FORMATS = CASES.resolve("landmark-file-formats");

  @TempDir Path out;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"in.tps", "in.nts", "long.csv"})
  void commandsTakeLandmarkFilesAsTheReaderGivesThem(String name) throws IOException {
    Path file = FORMATS.resolve(name);
    assertClean(run("mean --manifold planar-shapes(4)", file));
    assertThat(Run.first(out.resolve("mean.csv"), "Frechet variance"))
        .isCloseTo(0.00201505, within(1e-8));
    String direct = Files.readString(out.resolve("points.csv"));

    assertThat(run("landmarks", file).output()).contains("3 specimens, for planar-shapes(4)");
    assertThat(out.resolve("links.csv")).doesNotExist();
    assertClean(run("mean --manifold planar-shapes(4)", out.resolve("landmarks.csv")));
    assertThat(out.resolve("points.csv")).hasContent(direct);

    assertClean(run("linearized-pga --manifold planar-shapes(4)", file));
    double score = Run.first(out.resolve("scores.csv"), "PG1");
    assertClean(run("apply --model " + out.resolve("model.json"), file));
    assertThat(Run.first(out.resolve("scores.csv"), "PG1")).isCloseTo(score, within(1e-12));
  }

  @Test
  void twoTrianglesOfMorphologika() throws IOException {
    assertClean(run("mean --manifold planar-shapes(3)", FORMATS.resolve("morphologika.txt")));
    // The centred triangles have the inner product 17 + i, and squared sizes 44/3 and 20.
    double distance = Math.acos(Math.hypot(17, 1) / Math.sqrt(44.0 / 3 * 20));
    assertThat(Run.first(out.resolve("points.csv"), "Distance"))
        .isCloseTo(distance / 2, within(1e-9));
  }

  @Test
  void aTableInLongFormStaysAsItIsForAnotherSpace() throws IOException {
    assertClean(run("mean --manifold euclidean(2)", FORMATS.resolve("long.csv")));
    assertThat(Run.column(out.resolve("mean.csv"), "Rows")).containsExactly("12");
  }

  @Test
  void filesAndFoldersAreJoinedAndTheirTextStaysText() throws IOException {
    Path scans = Files.createDirectory(folder.resolve("scans"));
    Files.writeString(scans.resolve("b.fcsv"), "# CoordinateSystem = LPS\n1,1.234,2,3\n2,4,5,6");
    Files.writeString(scans.resolve("a.fcsv"), "1,7,8,9\n2,4,5,6");
    Path more = folder.resolve("more.txt");
    Files.writeString(
        more,
        "[individuals]\n1\n[landmarks]\n2\n[dimensions]\n3\n[names]\n=1+1\n[rawpoints]\n0 0 0\nNA NA NA\n[wireframe]\n1 2");
    assertClean(Run.of("landmarks", "--input", scans.toString(), more.toString(), "--out=" + out));
    assertThat(out.resolve("landmarks.csv"))
        .hasContent(
            """
            ID,File,x1,y1,z1,x2,y2,z2
            a,a.fcsv,7.0,8.0,9.0,4.0,5.0,6.0
            b,b.fcsv,-1.234,-2.0,3.0,-4.0,-5.0,6.0
            '=1+1,more.txt,0.0,0.0,0.0,,,
            """);
    assertThat(out.resolve("links.csv")).hasContent("From,To\n1,2\n");
  }

  @Test
  void aWarningNamesTheSpecimen() throws IOException {
    Path file = folder.resolve("in.tps");
    Files.writeString(file, Files.readString(FORMATS.resolve("in.tps")).replace("63 20", "-1 -1"));
    assertThat(run("mean --manifold planar-shapes(4)", file).errors())
        .contains("Left out 1 of 3 rows", "specimen 2 ('b')");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --header-line 3"})
  void theThreeHeadersOfDeepLabCutNameThePoints(String option) throws IOException {
    Path file = CASES.resolve("keypoints-with-likelihood/three-headers.csv");
    assertClean(run("mean --manifold planar-shapes(3)" + option, file));
    assertThat(Files.readString(out.resolve("mean.csv")))
        .startsWith("nose_x,nose_y,ear_x,ear_y,tail_x,tail_y,Frechet variance");
  }

  @Test
  void mergedCellsAboveXAndYNameThePoints() throws IOException {
    Path file = folder.resolve("in.csv");
    Files.writeString(file, "id,a,,b,,c,\n,x,y,x,y,x,y\np,0,0,3,0,0,6\n");
    assertClean(run("align", file));
    assertThat(Files.readString(out.resolve("points.csv")))
        .startsWith("id,a_x,a_y,b_x,b_y,c_x,c_y,");
    assertThat(Run.first(out.resolve("points.csv"), "Centroid size"))
        .isCloseTo(Math.sqrt(30), within(1e-12));
  }

  @Test
  void pgaReadsTheReflectedLandmarksOfAnAlignment() throws IOException {
    Path file = CASES.resolve("mirrored-specimens/in.csv");
    assertThat(run("align", file).errors()).contains("reflected in line 4, line 8", "--reflect");
    assertClean(run("align --reflect", file));
    assertClean(run("linearized-pga --manifold planar-shapes(6)", out.resolve("points.csv")));
    assertThat(Run.first(out.resolve("components.csv"), "Eigenvalue"))
        .isCloseTo(0.0006643, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "align, --dimensions",
    "align --dimensions 4, Use 2 or 3",
    "align --dimensions 2 --missing lost, Give a number",
    "landmarks, one landmark a row"
  })
  void whatCannotBeKnownIsAskedFor(String command, String remedy) {
    run(command, CASES.resolve("landmarks-3d-read-as-planar/numbered.csv")).assertBadInput(remedy);
  }

  private Run run(String words, Path input) {
    return Run.line(words, out, "--input=" + input);
  }

  private static void assertClean(Run run) {
    run.assertSuccess();
    assertThat(run.errors()).isEmpty();
  }
}
