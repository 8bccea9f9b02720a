package io.geodesica.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as their owners saved them. The expected means come from an independent solver. */
class SavedTablesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final Path MEASURED = Path.of("../../shared/data/as-saved");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hash-header-shifts-columns/in.txt    | globe            | lat      | 11.75372  | lon      | 21.75042
          hemisphere-letters/columns.csv       | globe            | lat      | -0.4167   | lon      | -45.3334
          hemisphere-letters/suffix.csv        | globe            | lat      | -12.4205  | lon      | -45.3344
          hemisphere-letters/dms.csv           | globe            | lat      | -12.4205  | lon      | -45.3344
          whitespace-and-no-header/spaces.txt  | sphere(2)        | x        | 0.2208929 | z        | 0.9499540
          whitespace-and-no-header/bare.csv    | sphere(2)        | Column 1 | 0.2208929 | Column 3 | 0.9499540
          whitespace-and-no-header/aligned.dat | torus-degrees(2) | phi:2    | -83.54113 | psi:2    | -91.66667
          tensor-zx-name/in.csv                | spd(3)           | Dyy      | 2         | Dzz      | 3
          """)
  void givesTheMean(String file, String manifold, String a, double first, String b, double second)
      throws IOException {
    run("mean --manifold " + manifold, CASES.resolve(file)).assertSuccess();

    assertThat(mean(a)).isCloseTo(first, within(5e-5));
    assertThat(mean(b)).isCloseTo(second, within(5e-5));
  }

  @Test
  void aSpaceAsSeparatorTakesRunsOfBlanks() throws IOException {
    Path file = CASES.resolve("whitespace-and-no-header/aligned.dat");

    run("mean --manifold torus-degrees(2)", file, "--separator= ").assertSuccess();

    assertThat(mean("phi:2")).isCloseTo(-83.54113, within(1e-5));
  }

  @Test
  void aBasePointIsEchoedOnlyIfTheTableHasAnotherOrder() throws IOException {
    String command = "distance --manifold globe --base-point 20,10";

    assertThat(run(command, CASES.resolve("base-point-order/in.csv")).errors())
        .contains("lat = 20, lon = 10");
    assertThat(run(command, file("lat,lon\n20,10\n")).errors()).isEmpty();
  }

  @Test
  void rowsOffTheManifoldNameTheRemedy() throws IOException {
    Path percent = CASES.resolve("off-manifold-no-remedy/percent.csv");

    run("mean --manifold simplex(2)", percent).assertBadInput("--tolerance inf");
    run("mean --manifold sphere(2)", CASES.resolve("off-manifold-no-remedy/vectors.csv"))
        .assertBadInput("--tolerance inf");
    assertThat(run("mean --manifold sphere(1)", file("x,y\n1,0\n3,4\n")).errors())
        .contains("Left out 1", "--tolerance inf");
    run("mean --manifold simplex(2) --tolerance inf", percent).assertSuccess();
    assertThat(mean("sand")).isCloseTo(0.2894525, within(1e-7));
  }

  @Test
  void optionsFindColumnsInAnyLetterCaseOrByPlace() throws IOException {
    Path table = file("Site,A,B,W\nn,0,9,3\nn,4,9,1\n");

    run("mean --manifold euclidean(1) --columns a --weights w --group site --colour b", table)
        .assertSuccess();
    assertThat(mean("A")).isEqualTo(1);
    run("mean --manifold euclidean(2) --columns 2-3", table).assertSuccess();
    assertThat(mean("A")).isEqualTo(2);
    run("mean --manifold euclidean(1) --columns ab", file("aB,Ab\n1,2\n"))
        .assertBadInput("no column 'ab'");
  }

  @Test
  void theEntriesOfATensorWithoutNamesNeedTheirOrder() throws IOException {
    Path table = file("4 1 1 0 0 0 0.1\n1 4 9 0 0 0 0.2\n");

    run("mean --manifold spd(3)", table).assertBadInput("--names");
    run("mean --manifold sphere(2)", table).assertBadInput("--names", "--columns");
    run("mean --manifold spd(3) --names xx,yy", table).assertBadInput("2 names", "7 columns");
    run("mean --manifold spd(3) --names xx,yy,zz,xy,yz,xz,error", table).assertSuccess();
    assertThat(mean("zz")).isCloseTo(3, within(1e-9));
  }

  @Test
  void anglesWithoutNamesPointToTheOption() throws IOException {
    Path table = file("72,30\n32,23\n");

    run("mean --manifold axes-degrees", table).assertBadInput("--names");
    assertThat(run("mean --manifold globe", table).errors()).contains("as latitude", "--names");
  }

  @Test
  void readsGzipWhateverItsName() throws IOException {
    Path packed = folder.resolve("packed");
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(packed))) {
      stream.write("x\n1\n4\n".getBytes(UTF_8));
    }

    run("mean --manifold positive", packed).assertSuccess();
    assertThat(mean("x")).isCloseTo(2, within(1e-12));

    Files.write(packed, Arrays.copyOf(Files.readAllBytes(packed), 14));
    run("mean --manifold positive", packed).assertBadInput("cut short");
  }

  @Test
  void readsTheFirstSheetOrANamedOne() throws IOException {
    Path book = workbook();

    Run first = run("mean --manifold euclidean(1)", book);
    first.assertSuccess();
    assertThat(mean("x")).isCloseTo(1.625, within(1e-12));
    assertThat(first.errors()).contains("line 6");
    assertThat(Run.column(folder.resolve("out/points.csv"), "day")).startsWith("2020-02-29", "");

    run("mean --manifold euclidean(1) --sheet other", book).assertSuccess();
    assertThat(mean("y")).isEqualTo(7);
    run("mean --manifold euclidean(1) --sheet third", book).assertBadInput("'Points', 'Other'");
    run("mean --manifold euclidean(1) --sheet third", file("x\n1\n")).assertBadInput("--sheet");

    Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 300));
    run("mean --manifold euclidean(1)", book).assertBadInput("no readable .xlsx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          freiburg1_xyz-groundtruth.txt | 3000 | euclidean(3)*quaternions-xyzw
          KITTI_00_gt.txt               | 4541 | poses
          bootams_example.dat           | 8    | spd(3) --names s11,s22,s33,s12,s23,s13,sigma
          normal_vectors.txt            | 64   | axes(2)
          kinematic_data1.txt           | 200  | axes-degrees --names dip,dip_direction
          hands.txt                     | 53   | shapes-3d(22)
          train_FNC.csv                 | 86   | correlations(28)
          leaves.csv                    | 172  | positive^2 --columns mu,nu
          """)
  void usesEveryRowOfAMeasuredFile(String name, int rows, String options) throws IOException {
    assumeTrue(Files.isDirectory(MEASURED));

    run("mean --manifold " + options, MEASURED.resolve(name)).assertSuccess();

    assertThat(mean("Rows")).isEqualTo(rows);
  }

  private Path workbook() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream stream = Files.newOutputStream(file);
        Workbook book = new Workbook(stream, "Test", "1.0")) {
      Worksheet points = book.newWorksheet("Points");
      points.value(1, 0, "x");
      points.value(1, 1, "day");
      points.value(2, 0, 1.125);
      points.value(2, 1, LocalDate.of(2020, 2, 29));
      points.style(2, 1).format("dd.mm.yyyy").set();
      points.value(3, 0, 2.125);
      points.value(5, 0, "lost");
      Worksheet other = book.newWorksheet("Other");
      other.value(0, 0, "y");
      other.value(1, 0, 7);
    }
    return file;
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text);
  }

  private Run run(String words, Path input, String... more) {
    String[] arguments = Arrays.copyOf(more, more.length + 1);
    arguments[more.length] = "--input=" + input;
    return Run.line(words, folder.resolve("out"), arguments);
  }

  private double mean(String column) throws IOException {
    return Run.first(folder.resolve("out/mean.csv"), column);
  }
}
