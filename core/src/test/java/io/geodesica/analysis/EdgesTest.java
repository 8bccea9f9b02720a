package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.BadInputException;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Inputs at the edge of what an analysis can use. */
class EdgesTest {
  @Test
  void aMedianOnTheSingularPoleOfAChartIsReached() {
    ManifoldDefinition polar =
        ManifoldDefinition.parse(
"""
coordinates: t, p
embedding: sin(t)*cos(p)
embedding: sin(t)*sin(p)
embedding: cos(t)
period: p = 2*pi
""");
    double[][] ring = {{0.3, 0}, {0.3, Math.PI}, {0.3, Math.PI / 2}, {0.3, -Math.PI / 2}};
    Results median =
        Results.of(
            new KarcherMeanAnalysis(RowSettings.DEFAULT, null, true),
            polar,
            TextTable.of("t,p", ring));
    assertThat(median.mean()[0]).isCloseTo(0, within(1e-6));
    assertThat(median.column("mean", "Converged")).containsExactly(true);
  }

  @Test
  void aCoordinateThatIsTextIsNotReplacedByAnotherColumn() {
    for (ManifoldDefinition space :
        List.of(Spaces.SPHERE, ManifoldDefinition.builtIn("sphere(2)"))) {
      assertThatThrownBy(() -> Results.mean(space, TextTable.of("x,y,z,age\n0,0,one,1")))
          .hasMessageContaining("there is text in 'z'");
    }
  }

  @Test
  void aHugeSavedViewIsRefused() {
    assertThatThrownBy(() -> Report.fromJson("[" + "0,".repeat(3_000_000) + "0]"))
        .hasMessageContaining("too large for a saved view");
  }

  @Test
  void aMeanThatLosesEveryRowFails() {
    // The gradient's square underflows, so points can be placed but no geodesic can start.
    ManifoldDefinition faint = Spaces.surface("1e-100*(x^2 + y^2 + z^2 - 1)");
    assertThatThrownBy(() -> Results.mean(faint, TextTable.of("x,y,z\n0,0,1\n0.6,0,0.8")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No row can be used");
  }

  @Test
  void scoresOfAComponentThatDoesNotExistNeedNotBeNumbers() {
    PgaModel model =
        Results.linearized(Spaces.SPHERE, TextTable.of("x,y,z\n0.6,0,0.8\n-0.6,0,0.8"), 2).model();
    PgaReconstructAnalysis reconstruct = new PgaReconstructAnalysis(List.of(), UnusableRows.FAIL);
    assertThat(
            Results.of(reconstruct, model, TextTable.of("PG1,PG2\n0,none"))
                .matrix("points", "[xyz]")[0])
        .containsExactly(new double[] {0, 0, 1}, within(1e-9));
  }
}
