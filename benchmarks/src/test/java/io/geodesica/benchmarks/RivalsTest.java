package io.geodesica.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** What is timed side by side must compute the same. */
class RivalsTest {
  @Test
  void bothKernelsGiveTheSameJacobiFields() {
    Kernels kernels = new Kernels();
    assertThat(kernels.jacobiFields())
        .containsExactly(kernels.jacobiFieldsByHipparchus(), within(1e-10));
  }

  @Test
  void bothSteppersFollowTheYardsticksGeodesic() {
    double[] end = new Kernels().yardstick();
    assertThat(new Steppers().stepper()).containsExactly(end, within(1e-9));
    assertThat(new Steppers().stepperOfHipparchus()).containsExactly(end, within(1e-9));
  }
}
