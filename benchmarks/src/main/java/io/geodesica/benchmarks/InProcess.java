package io.geodesica.benchmarks;

import io.geodesica.Host;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.ExactPgaAnalysis;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaSettings;
import io.geodesica.analysis.RowSettings;
import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Analyses of a table in memory, with the row checks and the mean. */
public class InProcess {
  /** A million points of the sphere. */
  @State(Scope.Thread)
  public static class Sphere {
    final ManifoldDefinition definition = Cloud.SPHERE.definition();
    final Numbers table = Cloud.SPHERE.sample(1_000_000);
  }

  /** Points of a manifold that is given by a formula. */
  @State(Scope.Thread)
  public static class Hyperboloid {
    final ManifoldDefinition definition = Cloud.HYPERBOLOID.definition();
    final Numbers table = Cloud.HYPERBOLOID.sample(20_000);
  }

  /** The MEG covariance matrices. */
  @State(Scope.Thread)
  public static class Meg {
    final ManifoldDefinition definition = ManifoldDefinition.builtIn(Measured.MEG.manifold);
    final Numbers table;

    public Meg() {
      try {
        table = Numbers.read(Measured.MEG.file(), definition.coordinates().size());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Benchmark
  public Outcome linearizedSphere(Sphere data) {
    return linearized(data.definition, data.table);
  }

  @Benchmark
  public Outcome linearizedMeg(Meg data) {
    return linearized(data.definition, data.table);
  }

  @Benchmark
  public Outcome exactOnOneThread(Hyperboloid data) {
    return exact(data, 1);
  }

  @Benchmark
  public Outcome exactOnTwoThreads(Hyperboloid data) {
    return exact(data, 2);
  }

  private static Outcome exact(Hyperboloid data, int threads) {
    return new ExactPgaAnalysis(
            new PgaSettings(RowSettings.DEFAULT, 1, BasePoint.mean()), Objective.RESIDUAL)
        .run(data.definition, data.table, Host.plain(threads));
  }

  private static Outcome linearized(ManifoldDefinition definition, Numbers table) {
    return new LinearizedPgaAnalysis(new PgaSettings(RowSettings.DEFAULT, 2, BasePoint.mean()))
        .run(definition, table, Host.plain(2));
  }
}
