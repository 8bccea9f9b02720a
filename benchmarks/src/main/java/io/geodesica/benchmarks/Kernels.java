package io.geodesica.benchmarks;

import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Single geodesics. */
@State(Scope.Thread)
public class Kernels {
  static final double[] POINT = {0, 0, 1};
  static final double[] VELOCITY = {0.9, 0.7, 0};

  private static final double[] FIRST = {1, 0, 0};
  private static final double[] SECOND = {0, 1, 0};

  private final double[] start = Vectors.joined(POINT, VELOCITY);
  private final TangentSpace pole = Cloud.HYPERBOLOID.definition().manifold().at(POINT);
  private final Geodesic geodesic = pole.geodesic(pole.vector(VELOCITY));
  private final List<double[]> changes = List.of(pole.vector(FIRST), pole.vector(SECOND));
  private final HipparchusJacobi rival = equallyAccurate();

  private final TangentSpace onTorus = Cloud.TORUS.definition().manifold().at(Cloud.TORUS.centre());
  private final double[][] targets = Cloud.TORUS.sample(64).rows();
  private int next;

  @Benchmark
  public double[] yardstick() {
    return Yardstick.geodesic(start);
  }

  @Benchmark
  public double[] coldLog() {
    next = (next + 1) % targets.length;
    return onTorus.log(targets[next]);
  }

  @Benchmark
  public double[] jacobiFields() {
    List<double[]> fields = geodesic.dExp(changes);
    return Vectors.joined(
        geodesic.end().tangent(fields.get(0)), geodesic.end().tangent(fields.get(1)));
  }

  @Benchmark
  public double[] jacobiFieldsByHipparchus() {
    return fields(rival);
  }

  /** The rival at the loosest tolerance that makes it as accurate as the compiled kernel. */
  private HipparchusJacobi equallyAccurate() {
    double[] truth = fields(new HipparchusJacobi(1e-15));
    double error = Vectors.distance(jacobiFields(), truth);
    double tolerance = 1e-6;
    while (Vectors.distance(fields(new HipparchusJacobi(tolerance)), truth) > error
        && tolerance > 1e-14) {
      tolerance /= 2;
    }
    return new HipparchusJacobi(tolerance);
  }

  private static double[] fields(HipparchusJacobi solver) {
    return solver.fields(POINT, VELOCITY, FIRST, SECOND);
  }
}
