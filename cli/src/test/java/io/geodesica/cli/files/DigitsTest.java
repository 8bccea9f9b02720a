package io.geodesica.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "+.5",
        "5.",
        "1.e5",
        " 0.12345678",
        "9007199254740993",
        "9007199254740993.000000000000000001",
        "0.1234567890123456",
        "18446744073709551617",
        "1e22",
        "1e23",
        "8.5E-23",
        "2.2250738585072011e-308",
        "4.9e-324",
        "1.7976931348623157e308",
        "1e-400",
        "1e0000000002"
      })
  void roundsTheHardCasesAsJavaDoes(String cell) {
    assertThat(value(cell)).isEqualTo(Double.valueOf(cell));
  }

  @Test
  void roundsAnyNumberOfDigitsAsJavaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double number = random.nextGaussian() * Math.pow(10, random.nextInt(-25, 25));
      String cell = String.format(Locale.ROOT, "%." + i % 21 + "efg".charAt(i / 21 % 3), number);
      assertThat(value(cell)).as(cell).isEqualTo(Double.valueOf(cell));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "+-1", "1e", "1e+", "e5", "1.2:", "1./", "1d", "1e999"})
  void findsNoNumberIn(String cell) {
    assertThat(value(cell)).isNaN();
  }

  private static Double value(String cell) {
    Records records = new Records();
    records.append(1, List.of(cell));
    return records.value(0, 0);
  }
}
