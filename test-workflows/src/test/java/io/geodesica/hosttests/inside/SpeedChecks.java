package io.geodesica.hosttests.inside;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints how long the largest jobs take, and how long they take to stop. */
@EnabledIfSystemProperty(named = "geodesica.checks", matches = "Speed")
class SpeedChecks {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sphere(2) | 1000000 | 0.5, 0.25 | {builtIn: {kind: sphere, dimension: 2}}",
        "hyperboloid | 100000 | 0.8, 0.4 | {form: EQUATIONS, constants: [{name: c, value: -1}]}"
      })
  void exactPga(String name, int rows, String spread, String manifold) throws Exception {
    try (Workflow workflow = Workflow.create()) {
      workflow.add("Space", "Manifold Definition").set(manifold);
      workflow
          .add("Points", "Manifold Sampler", "Space")
          .set("{basePoint: '0, 0, 1', spread: '%s', rows: %d}".formatted(spread, rows));
      workflow.execute();
      Stopwatch.measure(workflow, "%s, %d rows".formatted(name, rows), "Exact PGA", 1);
    }
  }
}
