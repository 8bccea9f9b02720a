package io.geodesica.landmarks;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Results;
import io.geodesica.landmarks.files.LandmarkFiles;
import io.geodesica.landmarks.files.ReaderSettings;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts here, a bar stands for a line break. */
class LandmarkFilesTest {
  private static final String MORPHOLOGIKA = "[individuals]|2|[landmarks]|3|[dimensions]|2|";
  private static final String FCSV = "# Markups fiducial file version = 5.2|";

  @ParameterizedTest
  @ValueSource(strings = {"in.tps", "in.nts"})
  void threeQuadrilateralsHaveTheirVariance(String name) {
    Path file = Path.of("src/test/resources/cases/hard/landmark-file-formats", name);
    Specimens read = Specimens.read(name, Specimens.text(file));
    Results mean = Results.mean(builtIn("planar-shapes(4)"), read.table());
    assertThat(mean.number("mean", "Frechet variance")).isCloseTo(0.00201505, within(1e-8));
    assertThat(read.column("ID")).containsExactly("a", "b", "c");
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LM=3|0 0|4.5 0|1 3|ID=a|LM=3|0 1|5 0|NA NA|ID=b",
        "lm = 3\r|0\t0\r|4,5\t0,0\r|1\t3\r|id = a\r|\r|lm = 3\r|0 1\r|5 0\r|-1 -1\r|id=b\r|\u001A",
        "COMMENT=wings|LM=3|0,0|9, 0|2,6|SCALE=0,5|IMAGE=a|LM=3|0 2 10 0|-1.0 -1.0|SCALE=5E-1|IMAGE=b",
        "LM=3\r0 0\r4.5 0\r1 3\rID=a\rLM=3\r0 1\r5 0\r9999 9999\rID=b",
        "\"title|1 2L 6 1 -9 DIM=2|a|b|0 0 4.5|0 1 3|\"next|0 1 5 0 -9.0 -9",
        "1 2b 6l 0 dim=2|x1 y1 x2 y2 x3 y3|a 0 0 4.5 0 1 3|b 0 1 5 0 -999 -999",
        "1 2E 6 1 77 DIM=2|0 0 4.5e+000 0 1 3 a|0 1 5 0 2 77 b",
        "1 1L 6 0 DIM=2|a|0 0 4.5 0 1 3|1 1L 6 0 DIM=2|b|0 1 5 0 NaN NaN",
        "'title|[Individuals]|2|[Landmarks]|3|[Dimensions]|2|[Names]|a|b|[Rawpoints]|'#1|0 0|4.5 0|1 3|0 1|5 0|9999 9999"
      })
  void everySpellingGivesTheSameTriangles(String text) {
    Specimens read = read(text);
    assertThat(read.coordinates())
        .isEqualTo(new double[][] {{0, 0, 4.5, 0, 1, 3}, {0, 1, 5, 0, NaN, NaN}});
    assertThat(read.column("ID")).containsExactly("a", "b");
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LM3=2|1 2 3|4 5 6",
        "LM=2|1 2 3|4 5 6",
        "\"one skull|1 2 3 0 dim=3|1 2 3|4 5 6",
        FCSV + "# CoordinateSystem = 0|a,1,2,3|b,4,5,6",
        FCSV + "# CoordinateSystem = LPS,,|# columns = label,z,x,y|\"a,b\",3,-1,-2|c,6,-4,-5,2,0",
        "{'markups':[{'controlPoints':[{'position':[-1,-2,3]},{'position':[-4,-5,6]}]}]}",
        "{'markups':[{'type':'Curve','coordinateSystem':'RAS','controlPoints':[{'position':[4,5,6]}]},"
            + "{'coordinateUnits':'um','controlPoints':[{'position':[-1000,-2000,3000]}]}]}"
      })
  void aSpecimenInSpaceIsInRasAndNamedForItsFile(String text) {
    Specimens read = read(text.replace('\'', '"'));
    assertThat(read.coordinates()).isDeepEqualTo(new double[][] {{1, 2, 3, 4, 5, 6}});
    assertThat(read.results().names("landmarks")).endsWith("z2");
    assertThat(read.column("ID")).containsExactly("file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FCSV + "a,1,2,3,0,0,0,1,1,1,0,a,,,2,0|b,0,0,0,0,0,0,1,1,1,0,b,,,3,0",
        "{'markups':[{'controlPoints':[{'position':[-1,-2,3]},{'position':[0,0,0],'positionStatus':'undefined'}]}]}"
      })
  void aPointThatSlicerHasNotPlacedIsMissing(String text) {
    assertThat(read(text.replace('\'', '"')).coordinates()[0])
        .containsExactly(1, 2, 3, NaN, NaN, NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "LM=3|0 0|4 0|ID=a @ line 1: 'LM=3' is followed by only 2 points",
        "LM=1|0 0|4 0 @ followed by more points",
        "LM=2|0 0|4 0 1 @ line 3: a point has 2 coordinates here",
        "LM=2|0 0|4 O @ line 3: 'O' is no number",
        "LM=2|0 0|4 1e999 @ too large",
        "LM=2|0 0|1,234.5 2 @ is no number",
        "LM=2|0 0|4 1|SCALE=0 @ line 4: SCALE must be positive",
        "LM=2|0 0|4 1|SCALE=2|SCALE=3 @ a second SCALE",
        "LM=2|0 0|4 1|ID=a|3 3 @ line 5: '3 3' is below no LM=",
        "ID=a|LM=2|0 0|4 1 @ line 1: a TPS specimen starts with LM=",
        "LM=30001|0 0 @ up to 30000",
        "LM=2|0 0|4 1|LM=1|2 2|ID=b @ line 4: specimen 'b' has 1 landmark in 2 dimensions, but",
        "LM=0|IMAGE=a @ has no landmarks",
        "1 2L 4 0 DIM=2|a b|1 2 3 4|5 6 7 @ fewer values follow",
        "1 2L 4 0 DIM=2|a 1 b 2|1 2 3 4|5 6 7 8 @ 'b' is no number",
        "1 1L 4 0 DIM=2|a 1|1 2 3 4 @ more values follow",
        "1 1L 6 0|a|1 2 3 4 5 6 @ DIM=2 or DIM=3",
        "1 9999999L 90000 0 DIM=2|a @ fewer",
        MORPHOLOGIKA
            + "[rawpoints]|'a|0 0|1 1|'b|0 0|1 1|2 2|3 3 @ line 9: the individual that starts here has 2 of 3",
        MORPHOLOGIKA + "[rawpoints]|0 0|1 1|2 2 @ for 1 individuals, but [individuals] says 2",
        MORPHOLOGIKA + "[names]|a|b @ lacks the section [rawpoints]",
        FCSV + "# CoordinateSystem = 2|a,1,2,3 @ Save the points in RAS or LPS",
        FCSV + "a;1;2;3 @ line 2: there is no cell for x",
        "{\"markups\":|[{ @ the JSON is damaged at line 2",
        "{\"markups\":[{\"controlPoints\":[{\"label\":\"a\",\"position\":[1,2]}]}]} @ 'a' has no position",
        "x,y|1,2 @ is no TPS, NTS, Morphologika or Slicer file",
        "1 2 3 0|4 5 6 1 @ is no TPS"
      })
  void aFaultIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void minusOneAmongNegativeNumbersIsKeptUnlessItIsNamed() {
    String square = "LM=4\n-1 -1\n1 -1\n1 1\n-1 1";
    Specimens kept = read(square);
    assertThat(kept.coordinates()[0]).startsWith(-1, -1);
    assertThat(kept.warnings()).singleElement().asString().contains("was kept", "--missing");
    assertThat(withMark(square, "none").warnings()).isEmpty();
    assertThat(withMark(square, "-1").coordinates()[0]).startsWith(NaN, NaN, 1, -1);
    assertThat(read("LM=3|-1 -1|5 -1|2 -7").coordinates()[0]).startsWith(NaN, NaN, 5, -1);
  }

  @Test
  void curvesFollowTheLandmarksUnlessTheManifoldHasNoRoomOrTheyDiffer() {
    String one = "LM=3\n0 0\n4 0\n1 3\nCURVES=2\nPOINTS=1\n5 5\nPOINTS=2\n6 6\n7 8\nSCALE=2\n";
    assertThat(read(one).coordinates()[0])
        .containsExactly(0, 0, 8, 0, 2, 6, 10, 10, 12, 12, 14, 16);
    ReaderSettings triangles = ReaderSettings.of(builtIn("planar-shapes(3)"));
    assertThat(Specimens.read(Map.of("a.tps", one), triangles).coordinates()[0]).hasSize(6);

    Specimens unlike = read(one + "LM=3|0 0|4 0|1 3|POINTS=2|5 5|6 6|POINTS=1|7 8|SCALE=2");
    assertThat(unlike.coordinates()).hasDimensions(2, 6);
    assertThat(unlike.warnings()).singleElement().asString().contains("line 12", "left out");
  }

  @Test
  void specimensWithoutScaleOrLandmarksShow() {
    Specimens read = read("LM=1|1 2|SCALE=3|LM=1|1 2|LM=0|IMAGE=later.jpg");
    assertThat(read.coordinates()).isEqualTo(new double[][] {{3, 6}, {1, 2}, {NaN, NaN}});
    assertThat(read.column("Scale")).containsExactly(3.0, null, null);
    assertThat(read.column("ID")).containsExactly("1", "2", "later.jpg");
    assertThat(read.warnings()).singleElement().asString().contains("line 4", "no SCALE");
  }

  @Test
  void morphologikaGivesLabelsGroupsAndLinks() {
    Specimens read =
        read(
            MORPHOLOGIKA
                + "[labels]|site\tScale\tcode\tx1|[labelvalues]|Isle of Man\t2.5\t007\t1|Kent\tNA\t12\t2|"
                + "[groups]|wild 1 tame 1|[wireframe]|1 2|2 3|3 4|[rawpoints]|0 0|4 0|1 3|0 0|5 0|1 3");
    assertThat(read.results().names("landmarks"))
        .startsWith("ID", "site", "Scale", "code", "Label (x1)", "Group", "x1");
    assertThat(read.results().cells("landmarks").get(0))
        .startsWith("1", "Isle of Man", 2.5, "007", 1, "wild", 0.0);
    assertThat(read.column("Scale")).containsExactly(2.5, null);
    assertThat(read.results().cells("links")).containsExactly(List.of(1, 2), List.of(2, 3));
    assertThat(read.warnings()).singleElement().asString().contains("a link was passed over");
  }

  @Test
  void slicersPointsArePairedByTheirNames() {
    String head = "# Markups fiducial file\n# columns = label,x,y,z\n";
    Specimens read =
        Specimens.read(
            Map.of(
                "a.fcsv", head + "nose,1,2,3\near,4,5,6",
                "b.fcsv", head + "ear,4,5,7\nnose,1,2,4",
                "c.fcsv", head + "ear,4,5,7\nchin,1,2,4",
                "notes.txt", "Digitised in May"),
            ReaderSettings.DEFAULT);
    assertThat(read.coordinates()[1]).containsExactly(1, 2, 4, 4, 5, 7);
    assertThat(read.column("File")).containsExactly("a.fcsv", "b.fcsv", "c.fcsv");
    assertThat(read.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("notes.txt", "passed over"),
            warning -> assertThat(warning).contains("b.fcsv", "paired by name"),
            warning -> assertThat(warning).contains("c.fcsv", "Check the order"));
  }

  @Test
  void aFolderGivesItsLandmarkFilesInAnyUsualEncoding(@TempDir Path folder) throws IOException {
    String text = "LM=1\n1 2\nID=M\u00fcller";
    Files.write(folder.resolve("b.TPS"), ("\uFEFF" + text).getBytes(UTF_16LE));
    Files.write(folder.resolve("a.tps"), ("\uFEFF" + text).getBytes(UTF_8));
    Files.write(folder.resolve("c.txt"), text.getBytes(ISO_8859_1));
    Files.createFile(folder.resolve("a.jpg"));
    Files.createFile(folder.resolve("._a.tps"));
    List<Path> files = LandmarkFiles.in(folder);
    assertThat(files)
        .map(file -> file.getFileName().toString())
        .containsExactly("a.tps", "b.TPS", "c.txt");
    for (Path file : files) {
      assertThat(LandmarkFiles.text(file)).isEqualTo(text);
    }
  }

  private static Specimens read(String text) {
    return Specimens.read("file.txt", text.replace('|', '\n'));
  }

  private static Specimens withMark(String text, String mark) {
    return Specimens.read(
        Map.of("a.tps", text), ReaderSettings.of(true, MissingMarks.parse(mark), 0));
  }
}
