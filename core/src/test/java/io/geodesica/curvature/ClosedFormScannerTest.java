package io.geodesica.curvature;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed forms against the Jacobi fields that the stepping scanner follows. */
class ClosedFormScannerTest {
  private static final double LENGTH = 7;
  private static final Work WORK = Work.of(Host.plain(1));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shapes-3d(5)                   | 0,0,0, 3,0,0, 1,3,0, 1,1,2, 4,3,1
      shapes-3d(3)                   | 0,0,0, 4,0,1, 1,3,0
      planar-size-and-shapes(4)      | 0,0, 1,0, 1,1, 0,0.5
      size-and-shapes-3d(4)          | 0,0,0, 1,0,0, 0,1,0, 0,0,0.5
      size-and-shapes-3d(3)          | 0,0,0, 4,0,1, 1,3,0
      spd-bures-wasserstein(3)       | 4, 1, 0, 3, 0.5, 2
      grassmann(5, 2)                | 1,0, 0,2, 1,1, 0,-1, 3,0
      scaled(shapes-3d(4), 2) * globe | 0,0,0, 3,0,0, 1,3,0, 1,1,2, 10, 20
      """)
  void conjugatePointsAndProfilesAgree(String expression, String row) {
    Manifold manifold = builtIn(expression).manifold();
    TangentSpace start =
        at(manifold, Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray());
    Scanner closed = Scanner.of(manifold, start, LENGTH, WORK);
    Scanner stepping = new SteppingScanner(start, LENGTH, WORK);
    assertThat(closed).isInstanceOf(ClosedFormScanner.class);
    for (double[] direction : Directions.spread(manifold.dimension(), 3)) {
      Scan scan = closed.scan(direction);
      assertThat(figures(closed, direction, scan))
          .containsExactly(figures(stepping, direction, stepping.scan(direction)), within(1e-7));
    }
  }

  /** A regular tetrahedron is asin(sqrt(2/3)) from the nearest collinear shapes. */
  @Test
  void conjugatePointsComeAsNearAsTheSingularShapes() {
    Manifold shapes = builtIn("shapes-3d(4)").manifold();
    TangentSpace start = at(shapes, 1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1);
    Scanner scanner = Scanner.of(shapes, start, LENGTH, WORK);
    double[] squeeze =
        Vectors.normalized(
            shapes.vector(start, new double[] {1, 0, 0, 1, 0, 0, -1, 0, 0, -1, 0, 0}));
    double[] beside = Vectors.normalized(Vectors.plus(squeeze, 1e-3, Directions.spread(5, 1)[0]));
    double singular = Math.asin(Math.sqrt(2 / 3.0));

    Scan into = scanner.scan(squeeze);
    assertThat(into.extent()).isCloseTo(singular, within(1e-7));
    assertThat(into.obstacle().orElseThrow()).contains("lie on one line");
    Scan past = scanner.scan(beside);
    assertThat(past.first()).isBetween(singular, singular + 1e-5);
    assertThat(scanner.bound(new double[][] {beside}, List.of(past)).distance())
        .isCloseTo(singular, within(1e-14));
  }

  private static TangentSpace at(Manifold manifold, double... row) {
    return manifold.at(manifold.place(row).point());
  }

  private static double[] figures(Scanner scanner, double[] direction, Scan scan) {
    Scanner.Profile profile = scanner.profile(direction, 20, scan.extent());
    return Stream.of(
            DoubleStream.of(scan.extent()),
            scan.points().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.distance(), point.multiplicity())),
            Arrays.stream(profile.least()),
            Arrays.stream(profile.greatest()))
        .flatMapToDouble(figures -> figures)
        .toArray();
  }
}
