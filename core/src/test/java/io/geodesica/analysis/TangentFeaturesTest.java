package io.geodesica.analysis;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Spaces;
import io.geodesica.TextTable;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TangentFeaturesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "globe | 50,10",
        "scaled(spd(2), 3) * quaternions | 2,1,3,0.6,0,0.8,0",
        "planar-shapes(4) | 0,0,1,0,1,2,0,1",
        "correlations(3) | 0.5,0.1,0.2",
        "grassmann(3,1) | 1,2,2",
        "x^2 + 2*y^2 + z^2 = 1 | 0,0,1"
      })
  void featuresKeepLengthsAndTheStoredModelMapsBothWays(String space, String point) {
    ManifoldDefinition definition = space.contains("=") ? Spaces.surface(space) : builtIn(space);
    BasePoint base =
        BasePoint.at(Stream.of(point.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    TextTable rows =
        Results.of(new ManifoldSamplerAnalysis(base, List.of(0.2), 3, 1), definition, Table.empty())
            .asInput("points", "(?!Status).*");
    Results found =
        Results.of(
            new TangentFeaturesAnalysis(RowSettings.DEFAULT, BasePoint.mean()), definition, rows);
    PgaModel model = PgaModel.fromJson(found.model().toJson());

    double[][] features = found.matrix("features", "T\\d+");
    double[] distances = Results.mean(definition, rows).numbers("points", "Distance");
    PgaApplyAnalysis apply =
        new PgaApplyAnalysis(RowSettings.DEFAULT, PgaApplyAnalysis.ALL_COMPONENTS, false);
    double[][] applied = Results.of(apply, model, rows).matrix("scores", "T\\d+");
    TextTable points =
        Results.of(
                new PgaReconstructAnalysis(List.of(), UnusableRows.FAIL),
                model,
                found.asInput("features", "T\\d+"))
            .asInput("points", "(?!Status).*");
    double[][] again = Results.of(apply, model, points).matrix("scores", "T\\d+");
    for (int row = 0; row < features.length; row++) {
      assertThat(features[row]).hasSize(definition.dimension());
      assertThat(Vectors.norm(features[row])).isCloseTo(distances[row], within(1e-8));
      assertThat(applied[row]).containsExactly(features[row], within(1e-8));
      assertThat(again[row]).containsExactly(features[row], within(1e-8));
    }
  }

  /** The base is R^2 and the row R diag(e, 1) R, for R = [2 1; 1 2]. */
  @Test
  void matricesAreWhitenedByTheSymmetricRoot() {
    TextTable row =
        TextTable.of("s1_1,s1_2,s2_2", new double[] {4 * Math.E + 1, 2 * Math.E + 2, Math.E + 4});
    Results found =
        Results.of(
            new TangentFeaturesAnalysis(RowSettings.DEFAULT, BasePoint.at(5, 4, 5)),
            builtIn("spd(2)"),
            row);

    assertThat(found.matrix("features", "T.")[0])
        .containsExactly(new double[] {1, 0, 0}, within(1e-12));
  }

  @Test
  void wideDataGetAWarning() {
    Results found =
        Results.of(
            new TangentFeaturesAnalysis(RowSettings.DEFAULT, BasePoint.at(90, 0)),
            builtIn("globe"),
            TextTable.of("lat,lon\n-30,0"));

    assertThat(found.warnings()).singleElement().asString().contains("90 degrees");
  }
}
