package io.geodesica.statistics;

import static io.geodesica.manifold.ManifoldDefinition.builtIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.Host;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LloydTest {
  @Test
  void anEmptyClusterIsRefilled() {
    Manifold line = builtIn("euclidean(1)").manifold();
    Sample sample =
        new Sample(
            line,
            new double[][] {{0}, {2}, {10}, {12}},
            new double[] {0.25, 0.25, 0.25, 0.25},
            new double[1]);
    TangentSpace[] start = {line.at(new double[] {6}), line.at(new double[] {1000})};

    Lloyd end = new Lloyd(sample, start, Effort.FINE, Work.of(Host.plain(1))).descend(1e-12);

    assertThat(
            Arrays.stream(end.centres())
                .mapToDouble(centre -> centre.point()[0])
                .sorted()
                .toArray())
        .containsExactly(new double[] {1, 11}, within(1e-12));
  }
}
