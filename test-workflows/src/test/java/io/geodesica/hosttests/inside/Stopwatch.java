package io.geodesica.hosttests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongPredicate;

/** Times a PGA node on the nodes Space and Points, and how soon it heeds Cancel. */
final class Stopwatch {
  private Stopwatch() {}

  /** Adds the node, and leaves it executed, so that it takes no part in later runs. */
  static void measure(Workflow workflow, String data, String name, int components)
      throws Exception {
    Node node = workflow.add(name, name, "Space", "Points").set("{components: " + components + "}");
    String job = name + ", " + data + ", ";
    execute(workflow, node, job + "the first run");
    long whole = execute(workflow, node, job + "the second run");
    for (int percent : new int[] {3, 50, 85}) {
      String what = job + "Cancel at " + percent + "% of its time";
      cancel(workflow, node, what, elapsed -> elapsed > whole * percent / 100);
    }
    // The analysis has the first 0.9 of the progress bar.
    cancel(workflow, node, job + "Cancel while it writes", elapsed -> node.progress() > 0.91);
    workflow.execute();
  }

  private static long execute(Workflow workflow, Node node, String what)
      throws InterruptedException {
    node.reset();
    Duration before = processorTime();
    long start = System.nanoTime();
    workflow.execute();
    long whole = System.nanoTime() - start;
    print(what + " (processor " + processorTime().minus(before).toMillis() + " ms)", start);
    assertThat(node.isExecuted()).as(node.message()).isTrue();
    return whole;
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

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static void print(String what, long start) {
    System.out.printf(
        Locale.ROOT, "Measured: %s: %.3f s%n", what, (System.nanoTime() - start) / 1e9);
  }
}
