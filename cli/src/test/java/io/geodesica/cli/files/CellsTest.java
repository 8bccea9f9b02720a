package io.geodesica.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          12 | 12
          +.5 | 0.5
          5. | 5
          -1,5E-3 | -0.0015
          \u22122.5e\u22121 | -0.25
          1,234.5 | 1234.5
          1.234,5 | 1234.5
          1.234.567 | 1234567
          1\u00A0234,5 | 1234.5
          1'234.5 | 1234.5
          """)
  void readsNumbersAsTheyAreWrittenAroundTheWorld(String cell, double value) {
    assertThat(Cells.number(cell, Cells.decimalMark(cell))).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1d",
        "2f",
        "0x1p3",
        "1e",
        "e5",
        "1.2.3",
        "1,23.5",
        "12 34",
        "1,2345.6",
        "%5",
        "NaN"
      })
  void takesNothingElseForANumber(String cell) {
    assertThat(Cells.isNumber(cell)).isFalse();
  }

  @Test
  void everyNumberSurvivesWritingAndReading() {
    List<String> written = new ArrayList<>();
    TextCells cells = new TextCells(null, written::add, written::add);
    double[] values =
        new SplittableRandom(1)
            .longs(20_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    for (double value : values) {
      cells.number(value);
    }

    assertThat(written.stream().mapToDouble(Double::parseDouble).toArray()).isEqualTo(values);
    assertThat(written.stream().mapToDouble(cell -> Cells.number(cell, '.')).toArray())
        .isEqualTo(values);
  }
}
