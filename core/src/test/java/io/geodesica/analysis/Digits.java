package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;

/** Holds results to published figures. */
final class Digits {
  private Digits() {}

  /** Agrees in the digits that are given, give or take one in the last. */
  static void assertFigure(double actual, String published) {
    BigDecimal figure = new BigDecimal(published);
    assertThat(actual).isCloseTo(figure.doubleValue(), within(1.5 * figure.ulp().doubleValue()));
  }
}
