package io.geodesica.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.geodesica.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "Höhe,x²\n1,2\n";

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void detectsUnicode(Charset charset, boolean marked) throws IOException {
    Path file = save(((marked ? "\uFEFF" : "") + TEXT).getBytes(charset));

    assertThat(TextFile.open(file, null, warnings::add).text()).isEqualTo(TEXT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhenItGuessesACodePage() throws IOException {
    assertThat(TextFile.open(save(TEXT.getBytes("windows-1252")), null, warnings::add).text())
        .isEqualTo(TEXT);
    assertThat(warnings).singleElement().asString().contains("windows-1252", "--encoding");
  }

  @Test
  void aStrayByteCostsOnlyItsOwnLetter() throws IOException {
    byte[] bytes = "Zürich\nSão Paulo\nOslo?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;

    assertThat(TextFile.open(save(bytes), null, warnings::add).text())
        .isEqualTo("Zürich\nSão Paulo\nOslo\uFFFD");
    assertThat(warnings).singleElement().asString().contains("line 3", "not UTF-8");
  }

  @Test
  void takesTheGivenCodePage() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");

    assertThat(TextFile.open(save("высота".getBytes(cyrillic)), cyrillic, warnings::add).text())
        .isEqualTo("высота");
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    assertRefused(folder.resolve("absent.csv"), "no such file");
    assertRefused(folder, "it is a folder");
    assertRefused(save(new byte[] {'P', 'K', 3, 4, 20, 0, -8}), "workbook");
    assertRefused(save(new byte[] {-1, -2, 'x', 0, 'y'}), "not valid UTF-16LE");
  }

  private void assertRefused(Path file, String cause) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> TextFile.open(file, null, warnings::add).text())
        .withMessageContainingAll(file.toString(), cause);
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file.csv"), bytes);
  }
}
