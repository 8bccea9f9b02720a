package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.geodesica.Host;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void redrawsOneLineWhenItChangesAndWipesItAtTheEnd() {
    assertThat(drawn(true).lines().map(String::stripTrailing))
        .containsExactly(
            "[############------------]  50% Mean", "[########################] 100% Scores", "");
    assertThat(drawn(true)).doesNotContain("\n");
  }

  @Test
  void staysOutOfLogs() {
    assertThat(drawn(false)).isEmpty();
  }

  private static String drawn(boolean visible) {
    StringWriter terminal = new StringWriter();
    try (ProgressBar bar = new ProgressBar(Host.plain(1), new PrintWriter(terminal), visible)) {
      bar.progress(0.5, "Mean");
      bar.progress(0.501, "Mean");
      bar.progress(1, "Scores");
    }
    return terminal.toString();
  }
}
