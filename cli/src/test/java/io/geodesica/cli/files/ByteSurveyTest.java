package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.Host;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteSurveyTest {
  @ParameterizedTest
  @ValueSource(ints = {-2, -1, 0})
  void nothingIsMissedWhereTwoPartsMeet(int shift) throws IOException {
    assertThat(with("a\"", shift).paddedQuotes).isFalse();
    assertThat(with("\" ", shift).paddedQuotes).isTrue();
    assertThat(with(" \"", shift).paddedQuotes).isTrue();
    assertThat(with("a\"", shift).endsWithQuote()).isTrue();
    assertThat(with("\"a", shift).endsWithQuote()).isFalse();
    assertThat(with("aa", shift).isAscii).isTrue();
    assertThat(with("aü", shift).isAscii).isFalse();
    assertThat(with("a\0", shift).hasZero).isTrue();
  }

  private static ByteSurvey with(String pair, int shift) throws IOException {
    String lines = "\n".repeat((int) ByteSurvey.PART + shift);
    byte[] text = (lines + pair + lines + "\n".repeat(9)).getBytes(ISO_8859_1);
    return ByteSurvey.of(() -> new ByteArrayInputStream(text), text.length, Host.plain(2));
  }
}
