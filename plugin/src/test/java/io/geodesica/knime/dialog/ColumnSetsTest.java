package io.geodesica.knime.dialog;

import static org.assertj.core.api.Assertions.assertThat;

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
