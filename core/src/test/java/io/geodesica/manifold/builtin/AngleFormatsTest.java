package io.geodesica.manifold.builtin;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.TextTable;
import io.geodesica.analysis.PgaApplyAnalysis;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.Results;
import io.geodesica.analysis.RowSettings;
import io.geodesica.manifold.format.EulerAngles;
import io.geodesica.manifold.geometry.Manifold;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The conventions of the formats that hold angles. */
class AngleFormatsTest {
  /** The quaternions x, y, z, w are those of SciPy's {@code Rotation.from_euler}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      xyz | 0.358129209087548, -0.156867611669477, -0.793964931227341, 0.46557030617148
      ZYX | -0.793964931227341, -0.156867611669477, 0.358129209087548, 0.46557030617148
      ZXZ | 0.056018694201818, 0.209064612934849, -0.559980384587607, 0.799734870063473
      zyz | 0.209064612934849, 0.056018694201818, -0.559980384587607, 0.799734870063473
      YXZ | -0.156867611669477, 0.358129209087548, -0.793964931227341, 0.46557030617148
      xzy | 0.024919933704885, -0.709044980740306, 0.390183258093812, 0.586848564192179
      """)
  void sequencesAreSciPys(String sequence, String quaternion) {
    assertThat(Rows.at("euler-degrees(" + sequence + ")", 40, 25, -110).point())
        .containsExactly(
            Rows.at("quaternions-xyzw", Rows.numbers(quaternion)).point(), within(1e-14));
  }

  static List<String> sequences() {
    return EulerAngles.SEQUENCES;
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void anglesAreWrittenAsTheyCameAndGimbalLockLosesNothing(String sequence) {
    String expression = "euler-degrees(" + sequence + ")";
    double[] row = {340, 25, -110};
    assertThat(written(expression, row)).containsExactly(row, within(1e-12));
    double lock = sequence.charAt(0) == sequence.charAt(2) ? 0 : -90;
    for (double middle : new double[] {lock, lock + 180, lock + 1e-9}) {
      double[] locked = {40, middle, -110};
      assertThat(Rows.distance(expression, written(expression, locked), locked)).isLessThan(1e-14);
    }
    assertThat(written(expression, 40, lock, -110)[2]).isCloseTo(0, within(1e-12));
  }

  @Test
  void aRotationVectorKeepsBeyondHalfATurnOnlyIfTheRowsDo() {
    assertThat(written("rotation-vectors", 0, 0, 4))
        .containsExactly(new double[] {0, 0, 4}, within(1e-14));
    double[] mean =
        Results.mean(builtIn("rotation-vectors"), TextTable.of("rx,ry,rz\n0,0,3.1\n0,0,-2.9"))
            .mean();
    assertThat(mean).containsExactly(new double[] {0, 0, 0.1 - Math.PI}, within(1e-12));
  }

  /** Each pair is the same two planes, which dip 80 degrees to the east and 70 to the west. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      strike,dip            | 0,80    | 180,70  | 180, 85
      Dip Direction,Dip     | 90,80   | 270,70  | 270, 85
      pole_trend,pole_plunge | 270,10 | 90,20   | 90, 5
      """)
  void planesAreAveragedByTheirPoles(String header, String first, String second, String expected) {
    Results mean =
        Results.mean(
            builtIn("axes-degrees"), TextTable.of(String.join("\n", header, first, second)));
    assertThat(mean.mean()).containsExactly(Rows.numbers(expected), within(1e-9));
    assertThat(mean.number("mean", "Frechet variance"))
        .isCloseTo(Math.pow(Math.toRadians(15), 2), within(1e-12));
    assertThat(mean.warnings()).isEmpty();
  }

  @Test
  void aModelOfPlanesScoresTheirPoles() {
    PgaModel model =
        Results.linearized(builtIn("axes-degrees"), TextTable.of("dip,strike\n40,0\n60,0"), 1)
            .model();
    Results scores =
        Results.of(
            new PgaApplyAnalysis(RowSettings.DEFAULT, 1, false),
            PgaModel.fromJson(model.toJson()),
            TextTable.of("trend,plunge\n270,30"));
    assertThat(scores.matrix("scores", "PG1|Distance")[0])
        .containsExactly(new double[] {Math.toRadians(10), 0}, within(1e-12));
  }

  @Test
  void unnamedAnglesAreQuestioned() {
    assertThat(Results.mean(builtIn("axes-degrees"), TextTable.of("a,b\n10,20\n30,25")).warnings())
        .singleElement()
        .asString()
        .contains("'a' was read as trend");
  }

  private static double[] written(String expression, double... row) {
    Manifold manifold = builtIn(expression).manifold();
    return manifold.row(manifold.place(row).point(), manifold.reference(new double[][] {row}));
  }
}
