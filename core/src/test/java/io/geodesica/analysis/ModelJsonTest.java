package io.geodesica.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.geodesica.BadInputException;
import io.geodesica.Spaces;
import io.geodesica.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelJsonTest {
  private static final String JSON =
      Results.linearized(Spaces.SPHERE, TextTable.of("x,y,z\n0,0,1\n0.6,0,0.8\n0,0.8,0.6"), 2)
          .model()
          .toJson();

  @Test
  void aModelIsWrittenAsItWasRead() {
    assertThat(PgaModel.fromJson(JSON).toJson()).isEqualTo(JSON);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind       | "other"                                | not a PGA model
          format     | 2                                      | Update Geodesica
          method     | "guess"                                | method is unknown
          manifold   | [1, 2]                                 | expected shape
          columns    | ["x", "x", "z"]                        | columns do not fit
          scores     | 3                                      | columns do not fit
          size       | -1                                     | negative or not finite
          basePoint  | [0, 0, 2]                              | not on its manifold
          basePoint  | [0, 1]                                 | 3 finite numbers
          reference  | [0, 0, 1e999]                          | 3 finite numbers
          components | []                                     | no components
          components | [{"spread": 1, "direction": [0, 0, 0]}] | not orthonormal
          components | [{"direction": [1, 0, 0]}]             | is missing
          components | [null]                                 | expected shape
          """)
  void aDamagedFieldIsNamed(String field, String value, String message) {
    JsonObject json = JsonParser.parseString(JSON).getAsJsonObject();
    json.add(field, JsonParser.parseString(value));
    assertThatThrownBy(() -> PgaModel.fromJson(json.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyTruncationAndDeepNestingIsRefused() {
    for (int length = 0; length < JSON.lastIndexOf('}'); length++) {
      String cut = JSON.substring(0, length);
      assertThatThrownBy(() -> PgaModel.fromJson(cut)).isInstanceOf(BadInputException.class);
    }
    assertThatThrownBy(() -> PgaModel.fromJson("{\"kind\":" + "[".repeat(100_000)))
        .isInstanceOf(BadInputException.class);
  }
}
