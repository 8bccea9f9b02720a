package io.geodesica.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own. */
final class Jmh {
  /** The launcher's collector and pages, on a heap that is touched before the clock starts. */
  private static final String JVM =
      "-XX:+UseParallelGC -Xms4g -Xmx4g -XX:+AlwaysPreTouch"
          + " -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages";

  private Jmh() {}

  /** The median over the iterations of the seconds that one call of the method takes. */
  static double seconds(String method) {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("\\." + method + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .jvmArgs(JVM.split(" ", -1))
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.seconds(1))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException("The benchmark " + method + " failed", e);
    }
  }
}
