package io.geodesica.report.scenery;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.report.page.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurfaceNetTest {
  @Test
  void aPoleOfTheEquationIsNoSurface() {
    List<Span> box = List.of(new Span(-1, 1.1), new Span(0, 1), new Span(0, 1));

    assertThat(new SurfaceNet(point -> 1 / point[0], box, 8).mesh().quads()).isEmpty();
  }
}
