package io.geodesica.landmarks;

import static io.geodesica.landmarks.LandmarkAlignmentTest.moved;
import static io.geodesica.landmarks.LandmarkAlignmentTest.table;
import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Cases;
import io.geodesica.TextTable;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.analysis.Results;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of landmarks that could be misread, or that hold a slip. */
class SlipsTest {
  @Test
  void blocksOfXAndOfYArePaired() {
    TextTable table = Cases.hardTable("landmarks-x-block-then-y-block/in.csv");
    Results pga = Results.linearized(builtIn("planar-shapes(6)"), table, 2);
    assertThat(pga.numbers("components", "Eigenvalue"))
        .containsExactly(new double[] {0.0006643, 0.0004537}, within(1e-7));
    assertThat(pga.warnings()).isEmpty();
  }

  @Test
  void likelihoodsAreNoCoordinates() {
    TextTable table = Cases.hardTable("keypoints-with-likelihood/in.csv");
    assertThat(Results.mean(builtIn("planar-shapes(4)"), table).number("mean", "Frechet variance"))
        .isCloseTo(0.0022928, within(1e-7));
    for (String wrong : List.of("planar-shapes(6)", "shapes-3d(4)")) {
      assertThatThrownBy(() -> Results.mean(builtIn(wrong), table))
          .hasMessageEndingWith("They would fit planar-shapes(4).");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "planar-shapes(3) | y_b,x_a,age,x_c,x_b,y_c,y_a | x_b,y_b,x_a,y_a,x_c,y_c",
        "planar-shapes(3) | NoseX,EarX,TailX,NoseY,EarY,TailY,sex | NoseX,NoseY,EarX,EarY,TailX,TailY",
        "planar-shapes(3) | XNose,XEar,XLip,YNose,YEar,YLip | XNose,YNose,XEar,YEar,XLip,YLip",
        "planar-shapes(3) | N_x,n_x,N'_x,N_y,n_y,N'_y | N_x,N_y,n_x,n_y,N'_x,N'_y",
        "planar-shapes(3) | xa,xb,xc,ya,yb,yc | xa,ya,xb,yb,xc,yc",
        "planar-shapes(3) | a.x (mm),b.x (mm),c.x (mm),c.y (mm),b.y (mm),a.y (mm) | a.x (mm),a.y (mm),b.x (mm),b.y (mm),c.x (mm),c.y (mm)",
        "planar-shapes(3) | PC1,PC2,PC3,PC4,PC5,PC6,a_x,a_y,b_x,b_y,c_x,c_y | a_x,a_y,b_x,b_y,c_x,c_y",
        "planar-shapes(3) | x,y,likelihood,x.1,y.1,likelihood.1,x.2,y.2,likelihood.2 | x,y,x.1,y.1,x.2,y.2",
        "planar-shapes(3) | x3,y3,c3,x1,y1,c1,x2,y2,c2 | x1,y1,x2,y2,x3,y3",
        "shapes-3d(4) | Sx,Tx,Nx,Ix,Sy,Ty,Ny,Iy,Sz,Tz,Nz,Iz,day | Sx,Sy,Sz,Tx,Ty,Tz,Nx,Ny,Nz,Ix,Iy,Iz",
        "positive * planar-shapes(3) | a_x,b_x,c_x,a_y,b_y,c_y,mass | mass,a_x,a_y,b_x,b_y,c_x,c_y"
      })
  void columnsArePairedByTheirNames(String manifold, String header, String paired) {
    assertThat(CoordinateColumns.guess(builtIn(manifold), TextTable.of(header).columns()))
        .containsExactly(paired.split(","));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a_x,a_y,a_p,b_x,b_y,b_p",
        "x1,y1,v1,x2,y2,v2",
        "ax,ay,az,bx,by,bz",
        "x1,y1,x2,y2,age,mass",
        "a_x,b_x,a_y,b_y,u,v",
        "u1,v1,score1,u2,v2,score2",
        "conf1,conf2,conf3,conf4,conf5,conf6,frame"
      })
  void otherColumnsDoNotMakeUpTheNumber(String header) {
    assertThatThrownBy(
            () ->
                CoordinateColumns.guess(
                    builtIn("planar-shapes(3)"), TextTable.of(header).columns()))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void mirroredRowsAreNamed() {
    TextTable table = Cases.hardTable("mirrored-specimens/in.csv");
    assertThat(Results.linearized(builtIn("planar-shapes(6)"), table, 2).warnings())
        .anyMatch(text -> text.contains("far better reflected in row 3, row 7. "));
  }

  @ParameterizedTest
  @CsvSource({"2, planar-shapes(8)", "3, shapes-3d(8)", "3, size-and-shapes-3d(8)"})
  void mirroredRowsAreFoundAtAnyRotationEvenIfTheyAreHalf(int axes, String manifold) {
    double[][] rows = sample(axes, 10, 5);
    assertThat(Results.mean(builtIn(manifold), table(axes, rows)).warnings())
        .anyMatch(text -> text.contains("reflected in row 6, row 7, row 8, row 9, row 10. "));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 8, 40})
  void plainVariationGivesNoWarning(int count) {
    assertThat(Results.mean(builtIn("shapes-3d(8)"), table(3, sample(3, count, count))).warnings())
        .isEmpty();
  }

  @Test
  void aMarkForMissingIsNamedAndSoIsItsShareOfTheVariance() {
    TextTable table = Cases.hardTable("missing-landmark-minus-one/in.csv");
    assertThat(Results.linearized(builtIn("planar-shapes(6)"), table, 2).warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("code for missing in row 4. "),
            warning ->
                assertThat(warning).matches("One row, row 4, carries 8\\d% of the variance.*"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, -999, 9999})
  void otherCodesAreNamedInEveryRowThatHasThem(double code) {
    double[][] rows = sample(2, 30, 30);
    for (int row : new int[] {4, 11, 20}) {
      Arrays.fill(rows[row], 6, 8, code);
    }
    assertThat(Results.mean(builtIn("planar-shapes(8)"), table(2, rows)).warnings())
        .anyMatch(text -> text.contains("code for missing in row 5, row 12, row 21. "));
  }

  @Test
  void codesAmongAnglesAreNamedButAnAngleOf99IsNone() {
    TextTable table = Cases.hardTable("missing-landmark-minus-one/angles.csv");
    assertThat(Results.mean(builtIn("torus-degrees(1)"), table).warnings())
        .anyMatch(
            text ->
                text.contains(
                    "999 in column 'dir' looks like a code for missing in row 3, row 5. "));
    assertThat(
            Results.mean(builtIn("torus-degrees(1)"), TextTable.of("dir\n20\n45\n99\n30"))
                .warnings())
        .isEmpty();
  }

  @Test
  void twoLandmarksThatChangedPlacesShowInTheVariance() {
    double[][] rows = sample(2, 25, 25);
    double[] swapped = rows[9].clone();
    System.arraycopy(swapped, 0, rows[9], 4, 2);
    System.arraycopy(swapped, 4, rows[9], 0, 2);
    assertThat(Results.mean(builtIn("planar-shapes(8)"), table(2, rows)).warnings())
        .anyMatch(text -> text.startsWith("One row, row 10, carries"));
  }

  /** Noisy copies of one shape, of which those from some row on are mirrored. */
  private static double[][] sample(int axes, int count, int firstMirrored) {
    Random random = new Random(7);
    double[] shape = random.doubles(8L * axes).toArray();
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      double[] noisy = Arrays.stream(shape).map(x -> x + 0.015 * random.nextGaussian()).toArray();
      rows[row] = moved(noisy, axes, row >= firstMirrored, random);
    }
    return rows;
  }
}
