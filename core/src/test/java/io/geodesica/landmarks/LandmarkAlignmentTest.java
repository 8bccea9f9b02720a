package io.geodesica.landmarks;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.UnusableRows;
import io.geodesica.manifold.columns.LandmarkNames;
import io.geodesica.manifold.morphometrics.MissingMarks;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LandmarkAlignmentTest {
  private static final String COORDINATES = "[xyz]\\d+";

  @Test
  void twoRectanglesMeetAtTheSquare() {
    // The second is 2 by 4, turned by a right angle, doubled and moved.
    TextTable table =
        table(
            2,
            new double[] {2, 1, -2, 1, -2, -1, 2, -1},
            new double[] {6, 12, 6, 8, 14, 8, 14, 12});
    Results result = aligned(table, false, false);
    assertThat(result.numbers("points", "Centroid size"))
        .containsExactly(new double[] {Math.sqrt(20), Math.sqrt(80)}, within(1e-12));
    double distance = Math.PI / 4 - Math.atan(0.5);
    assertThat(result.numbers("points", "Distance"))
        .containsExactly(new double[] {distance, distance}, within(1e-9));
    double[][] rows = result.matrix("points", COORDINATES);
    assertThat(Vectors.dot(rows[0], rows[1])).isCloseTo(Math.cos(2 * distance), within(1e-12));
    assertThat(result.outcome().tables().get(0).layout().renamed())
        .containsEntry("x1", "Original (x1)");
    assertThat(result.names("points"))
        .startsWith("Centroid size", "x1")
        .endsWith("y4", "Distance", "Reflected", "Estimated", "Status");
  }

  @Test
  void mirroredSpecimensAreReflectedAndMarked() {
    Results result = aligned(Cases.hardTable("mirrored-specimens/in.csv"), true, false);
    assertThat(result.column("points", "Reflected"))
        .containsExactly(false, false, true, false, false, false, true, false);
    assertThat(result.warnings()).isEmpty();
    Results pga =
        Results.linearized(builtIn("planar-shapes(6)"), result.asInput("points", COORDINATES), 2);
    assertThat(pga.numbers("components", "Eigenvalue"))
        .containsExactly(new double[] {0.0006643, 0.0004537}, within(1e-7));
  }

  /**
   * Copies of one shape, each moved, turned and scaled, of which some are mirrored or lack a point.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void repairedCopiesOfAShapeCoincide(int axes) {
    Random random = new Random(axes);
    double[] shape = random.doubles(9L * axes).toArray();
    // A curve that ends on a landmark.
    System.arraycopy(shape, 0, shape, 8 * axes, axes);
    double[][] rows = new double[12][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = moved(shape, axes, row % 3 == 0, random);
      if (row < 4) {
        rows[row][axes * row] = NaN;
      }
    }
    Results result = aligned(table(axes, rows), true, true);
    double[][] found = result.matrix("points", COORDINATES);
    for (int row = 0; row < rows.length; row++) {
      assertThat(found[row]).containsExactly(found[11], within(1e-8));
      assertThat(result.cells("points").get(row)).endsWith(row % 3 == 0, row < 4, "OK");
    }
    assertThat(result.warnings()).isEmpty();
  }

  /** The estimates are those of SciPy's RBFInterpolator. */
  @ParameterizedTest
  @CsvSource({
    "2, 0 0 4 0 5 3 2 5 -1 3 2 2, 1 0 5 1 7 3 2 6 0 2, 2.8724400264 2.3780254234",
    "3, 0 0 0 4 0 1 5 3 0 2 5 2 -1 3 4 1 1 5 2 2 2, 1 0 0 5 1 1 7 3 -1 2 6 2 0 2 5 1 0 4, 2.648818079 2.2178153234 1.7999501035"
  })
  void aBentSpecimenIsCompletedByTheSpline(
      int axes, String complete, String rest, String estimate) {
    double[] lacking = numbers(rest + " NaN".repeat(axes));
    Results found = aligned(table(axes, numbers(complete), lacking), false, true);
    Results known =
        aligned(table(axes, numbers(complete), numbers(rest + " " + estimate)), false, false);
    String results = "Centroid size|Distance|" + COORDINATES;
    assertThat(found.matrix("points", results)[1])
        .containsExactly(known.matrix("points", results)[1], within(1e-9));
  }

  @Test
  void aMarkIsMissingOnceLandmarksAreEstimated() {
    TextTable table = Cases.hardTable("missing-landmark-minus-one/in.csv");
    assertThat(aligned(table, false, false).warnings())
        .anyMatch(text -> text.contains("-1 on all axes"));
    Results result = aligned(table, false, true);
    assertThat(result.column("points", "Estimated"))
        .containsExactly(false, false, false, true, false, false, false, false);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aRowThatCannotBeCompletedSaysWhy() {
    double[] whole = {0, 0, 1, 0, 2, 0, 1, 2};
    TextTable table = table(2, whole, new double[] {0, 0, 1, 0, 2, 0, NaN, NaN});
    assertThat(aligned(table, false, true).column("points", "Status").get(1))
        .asString()
        .contains("not on one line");
    assertThat(aligned(table, false, false).column("points", "Status").get(1))
        .asString()
        .contains("Landmark 4 is missing");
    assertThatThrownBy(() -> aligned(table(2, table.numbers()[1]), false, true))
        .hasMessageContaining("No specimen has all landmarks");
  }

  @Test
  void theSizeCanBeKept() {
    TextTable table = table(2, new double[] {5, 5, 8, 5, 5, 11});
    var alignment =
        new LandmarkAlignment(
            List.of(), 0, false, false, MissingMarks.USUAL, true, UnusableRows.FAIL);
    assertThat(
            new Results(alignment.run(table, Host.plain(1)), table)
                .matrix("points", COORDINATES)[0])
        .containsExactly(new double[] {-1, -2, 2, -2, -1, 4}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a_x,a_y,b_x,b_y,c_x,c_y,d_x | 'd_x' belong to no landmark",
        "ax,ay,az,bx,by,bz,cx,cy,cz,dx,dy,dz,ex,ey | 'ex', 'ey' belong to no landmark with 3",
        "V1,V2,V3,V4,V5,V6 | --dimensions",
        "x1,y1,x2,y2 | at least 3 landmarks",
        "specimen,landmark,x,y | one landmark a row"
      })
  void columnsThatDoNotTellTheLandmarksAreRefused(String header, String message) {
    assertThatThrownBy(() -> LandmarkColumns.of(TextTable.of(header).columns(), List.of(), 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSecondAlignmentReadsTheFirstOnesResult() {
    String header = "Original (x1),Original (y1),n_x,n_y,x1,x2,x3,y1,y2,y3";
    assertThat(LandmarkColumns.of(TextTable.of(header).columns(), List.of(), 0).names())
        .isEqualTo(LandmarkNames.numbered(3, 2));
  }

  static Results aligned(TextTable table, boolean reflect, boolean estimate) {
    LandmarkAlignment alignment =
        new LandmarkAlignment(
            List.of(), 0, reflect, estimate, MissingMarks.USUAL, false, UnusableRows.LEAVE_OUT);
    return new Results(alignment.run(table, Host.plain(2)), table);
  }

  static TextTable table(int axes, double[]... rows) {
    return TextTable.of(
        String.join(",", LandmarkNames.numbered(rows[0].length / axes, axes)), rows);
  }

  /** A random similarity, made of turns in the planes of two axes. */
  static double[] moved(double[] shape, int axes, boolean mirrored, Random random) {
    double[] row = shape.clone();
    for (int a = 0; a < axes; a++) {
      double angle = 2 * Math.PI * random.nextDouble();
      int b = (a + 1) % axes;
      for (int i = 0; i < row.length; i += axes) {
        double u = row[i + a];
        row[i + a] = Math.cos(angle) * u - Math.sin(angle) * row[i + b];
        row[i + b] = Math.sin(angle) * u + Math.cos(angle) * row[i + b];
      }
    }
    double size = 50 + 100 * random.nextDouble();
    double[] shift = random.doubles(axes, 400, 500).toArray();
    return IntStream.range(0, row.length)
        .mapToDouble(i -> (mirrored && i % axes == 1 ? -size : size) * row[i] + shift[i % axes])
        .toArray();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
