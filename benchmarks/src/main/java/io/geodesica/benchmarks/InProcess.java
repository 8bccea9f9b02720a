package io.geodesica.benchmarks;

import io.geodesica.Host;
import io.geodesica.analysis.BasePoint;
import io.geodesica.analysis.LinearizedPgaAnalysis;
import io.geodesica.analysis.Outcome;
import io.geodesica.analysis.PgaSettings;
import io.geodesica.analysis.RowSettings;
import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The mean and linearized PGA of a table in memory, with the row checks, on two threads. */
public class InProcess {
  /** A million points of the sphere. */
  @State(Scope.Thread)
  public static class Sphere {
    final ManifoldDefinition definition = Cloud.SPHERE.definition();
    final Numbers table = Cloud.SPHERE.sample(1_000_000);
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

  private static Outcome linearized(ManifoldDefinition definition, Numbers table) {
    return new LinearizedPgaAnalysis(new PgaSettings(RowSettings.DEFAULT, 2, BasePoint.mean()))
        .run(definition, table, Host.plain(2));
  }
}
