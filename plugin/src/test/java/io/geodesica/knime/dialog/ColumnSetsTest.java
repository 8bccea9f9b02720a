package io.geodesica.knime.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.analysis.Column;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnSetsTest {
  private static final ColumnSets SETS = new ColumnSets(List.of(List.of("x", "y", "z")));

  @Test
  void findsWholeSetsAndPassesOverTheBareNames() {
    assertThat(
            SETS.among(
                List.of(
                    "X", "Y", "Z", "vz", "vy", "vx", "max", "may", "Exp (x)", "Exp (y)",
                    "Exp (z)")))
        .containsExactly(List.of("vx", "vy", "vz"), List.of("Exp (x)", "Exp (y)", "Exp (z)"));
  }

  @Test
  void findsVectorsNamedAfterTheUsersPointColumns() {
    List<String> names = List.of("id", "x", "y", "z", "vz", "vy", "vx");
    List<Column> table = names.stream().map(name -> new Column(name, Column.Type.NUMBER)).toList();
    assertThat(ColumnSets.ofVectors(ManifoldDefinition.builtIn("sphere(2)"), table).among(names))
        .containsExactly(List.of("vx", "vy", "vz"));
  }

  @ParameterizedTest
  @CsvSource({"lon lat, lat lon", "lon2 lat2, lat2 lon2", "b a, b a"})
  void ordersAPointByTheUsualNames(String chosen, String ordered) {
    assertThat(ColumnSets.pointInOrder(ManifoldDefinition.builtIn("globe"), chosen.split(" ")))
        .containsExactly(ordered.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "z y x, x y z",
    "Z2 X2 Y2, X2 Y2 Z2",
    "c b a, c b a",
    "vy vx, vy vx",
    "w z y x, w z y x"
  })
  void ordersAChoiceOnlyIfItIsOneSet(String chosen, String ordered) {
    assertThat(SETS.inOrder(chosen.split(" "))).containsExactly(ordered.split(" "));
  }
}
