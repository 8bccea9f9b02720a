package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.function.LongPredicate;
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
      Node node = workflow.add("PGA", "Exact PGA", "Space", "Points").set("{components: 1}");
      String job = "exact PGA, %s, %d rows, ".formatted(name, rows);

      long start = System.nanoTime();
      workflow.execute();
      long whole = System.nanoTime() - start;
      assertThat(node.isExecuted()).as(node.message()).isTrue();
      print(job + "the node", start);

      cancel(workflow, node, job + "Cancel at half its time", elapsed -> elapsed > whole / 2);
      cancel(workflow, node, job + "Cancel at 85% of its time", elapsed -> elapsed > 0.85 * whole);
      // The analysis has the first 0.9 of the progress bar.
      cancel(workflow, node, job + "Cancel while it writes", elapsed -> node.progress() > 0.91);
    }
  }

  private static void cancel(Workflow workflow, Node node, String what, LongPredicate isDue)
      throws InterruptedException {
    node.reset();
    long start = System.nanoTime();
    workflow.start();
    while (node.isRunning() && !isDue.test(System.nanoTime() - start)) {
      Thread.sleep(2);
    }
    long pressed = System.nanoTime();
    node.cancel();
    workflow.await();
    print(node.isExecuted() ? what + " (too late)" : what, pressed);
  }

  private static void print(String what, long start) {
    System.out.printf(
        Locale.ROOT, "Measured: %s: %.3f s%n", what, (System.nanoTime() - start) / 1e9);
  }
}
