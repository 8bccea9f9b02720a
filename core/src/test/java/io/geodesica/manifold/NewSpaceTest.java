package io.geodesica.manifold;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static io.geodesica.manifold.algebra.Doubles.EPSILON;
import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.TextTable;
import io.geodesica.analysis.Objective;
import io.geodesica.analysis.Results;
import io.geodesica.manifold.format.Cartesian;
import io.geodesica.manifold.generic.GenericTangentSpace;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geometry;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.ManifoldContract;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.Criterion;
import io.geodesica.statistics.ExactPga;
import io.geodesica.statistics.LinearizedPga;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/**
 * Adds a space that is not symmetric by the recipe in docs/architecture.md, with only Exp, Log and
 * a basis.
 */
class NewSpaceTest {
  /** What the cone shortens arcs about its tip by. */
  private static final double SHRINK = 0.6;

  private static final Manifold CONE = new Manifold(new Cone(), new Cartesian(3));
  private static final Manifold WITH_SPHERE =
      Assembly.product(List.of(CONE, builtIn("sphere(2)").manifold()));
  private static final double[] CENTRE = {2, 1, -2, 0, 0.6, 0.8};

  private static final ManifoldDefinition AS_FORMULAS =
      ManifoldDefinition.parse(
          """
          builtin: formulas * sphere(2)
          coordinates: x, y, z
          embedding: 0.6*x
          embedding: 0.6*y
          embedding: 0.6*z
          embedding: 0.8*sqrt(x^2 + y^2 + z^2)
          """);

  /**
   * The cone over a small sphere. Its curvature falls with the square of the distance from the tip.
   */
  private static final class Cone implements Geometry {
    @Override
    public int dimension() {
      return 3;
    }

    @Override
    public int pointLength() {
      return 3;
    }

    @Override
    public TangentSpace at(double[] point) {
      return new ConeSpace(point);
    }
  }

  /** A geodesic is straight once the plane through it and the tip is unrolled. */
  @SuppressWarnings("ArrayRecordComponent")
  private record ConeSpace(double[] point) implements GenericTangentSpace {
    @Override
    public double resolution() {
      return EPSILON * norm(point);
    }

    @Override
    public double[] vector(double[] tangent) {
      return Vectors.plus(tangent, SHRINK - 1, across(tangent));
    }

    @Override
    public double[] tangent(double[] vector) {
      return Vectors.plus(vector, 1 / SHRINK - 1, across(vector));
    }

    @Override
    public ConeSpace end(double[] velocity) {
      double[] aside = across(velocity);
      double ahead = norm(point) + dot(velocity, outward());
      return new ConeSpace(
          polar(Math.hypot(ahead, norm(aside)), Math.atan2(norm(aside), ahead) / SHRINK, aside));
    }

    @Override
    public Log log(double[] target, Hint hint, Effort effort) {
      double[] aside = across(target);
      double angle = Math.atan2(norm(aside), dot(target, outward()));
      return new Log(
          Vectors.minus(polar(norm(target), SHRINK * angle, aside), point), angle, Hint.NONE);
    }

    private double[] polar(double length, double angle, double[] towards) {
      double[] ahead = Vectors.times(length * Math.cos(angle), outward());
      return angle == 0
          ? ahead
          : Vectors.plus(ahead, length * Math.sin(angle) / norm(towards), towards);
    }

    private double[] outward() {
      return Vectors.normalized(point);
    }

    private double[] across(double[] vector) {
      return Vectors.rejection(vector, new double[][] {outward()});
    }
  }

  @Nested
  class Alone extends ManifoldContract {
    Alone() {
      super(CONE, Arrays.copyOf(CENTRE, 3));
    }
  }

  @Nested
  class InAProduct extends ManifoldContract {
    InAProduct() {
      super(WITH_SPHERE, CENTRE);
    }
  }

  @Test
  void itsCurvatureIsTheCones() {
    TangentSpace space = CONE.at(new double[] {0, 0, 2});
    double across = (1 / (SHRINK * SHRINK) - 1) / 4;
    assertThat(space.jacobiEigenvalues(new double[] {1, 0, 0}))
        .containsExactly(new double[] {across, 0, 0}, within(1e-8));
  }

  @Test
  void meanAndExactPgaWithASphereAreThoseOfTheFormulas() {
    TangentSpace centre = WITH_SPHERE.at(WITH_SPHERE.place(CENTRE).point());
    Random random = new Random(1);
    double[][] points =
        Stream.generate(() -> centre.exp(random.doubles(5, -0.7, 0.7).toArray()))
            .limit(12)
            .toArray(double[][]::new);
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1.0 / points.length);
    Work work = Work.of(Host.plain(2));

    Logs logs = Centre.mean(new Sample(WITH_SPHERE, points, weights, CENTRE), work).logs();
    ExactPga pga = ExactPga.fit(logs, LinearizedPga.axes(logs, work), 2, Criterion.RESIDUAL, work);

    Results expected =
        Results.exact(
            AS_FORMULAS,
            TextTable.of(String.join(",", AS_FORMULAS.coordinates()), points),
            2,
            Objective.RESIDUAL);
    assertThat(logs.base().point())
        .containsExactly(expected.matrix("base-point", ".*")[0], within(1e-8));
    assertThat(pga.components()).allMatch(ExactPga.Component::converged);
    assertThat(pga.components().stream().mapToDouble(ExactPga.Component::residual).toArray())
        .containsExactly(expected.numbers("components", "Residual"), within(1e-8));
  }
}
