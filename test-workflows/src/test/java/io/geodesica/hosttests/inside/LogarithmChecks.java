package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Points on the equator, at an angle that is the logarithm of their size. */
class LogarithmChecks extends OnSphere {
  @BeforeEach
  void addRows() throws Exception {
    StringBuilder rows = new StringBuilder("size,other,x,y,z");
    for (int i = 0; i < 5; i++) {
      double angle = 0.25 * i;
      rows.append(
          "\n%s,%s,%s,%s,0.0".formatted(Math.exp(angle), i % 2, Math.cos(angle), Math.sin(angle)));
    }
    workflow.addTable("Rows", rows.toString());
  }

  @Test
  void regressionOnTheLogarithmFitsExactly() throws Exception {
    Node first =
        analysis("First", "Geodesic Regression", "Rows").set("{predictor: size, logarithm: true}");
    Node further =
        analysis("Further", "Geodesic Regression", "Rows")
            .set("{predictor: other, further: [{column: size, logarithm: true}]}");
    workflow.execute();
    assertNumbers(first.table("Fit").get("R squared").subList(0, 1), 1);
    assertNumbers(further.table("Fit").get("R squared").subList(0, 1), 1);
  }

  @Test
  void termIsTheLogarithm() throws Exception {
    Node anova =
        analysis("ANOVA", "Permutation ANOVA", "Rows")
            .set("{terms: [{column: size, logarithm: true}]}");
    workflow.execute();
    assertThat(anova.table("ANOVA").get("Term")).startsWith("log(size)");
  }
}
