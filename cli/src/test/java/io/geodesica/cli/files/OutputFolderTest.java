package io.geodesica.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir private Path folder;
  private final Map<String, OutputFolder.Content> files = new LinkedHashMap<>();

  @BeforeEach
  void leaveAnEarlierResult() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "earlier");
    files.put("a.csv", file -> Files.writeString(file, "new"));
  }

  @Test
  void replacesEarlierResultsAndLeavesNothingElse() throws IOException {
    new OutputFolder(folder).write(files, Host.plain(2));

    assertThat(folder.resolve("a.csv")).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void aFailureInALaterFileLeavesEarlierResultsWhole() {
    files.put(
        "b.csv",
        file -> {
          Files.writeString(file, "half");
          throw new IOException("No space left on device");
        });

    assertThatIOException()
        .isThrownBy(() -> new OutputFolder(folder).write(files, Host.plain(2)))
        .withMessageContainingAll(folder.toString(), "No space left");
    assertThat(folder.resolve("a.csv")).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void aFolderInTheWayIsFoundBeforeAnythingIsReplaced() throws IOException {
    Files.createDirectory(folder.resolve("b.csv"));
    files.put("b.csv", file -> Files.writeString(file, "new"));

    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> new OutputFolder(folder).write(files, Host.plain(2)))
        .withMessageContaining("b.csv is a folder");
    assertThat(folder.resolve("a.csv")).hasContent("earlier");
  }
}
