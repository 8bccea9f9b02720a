package io.geodesica.cli;

import io.geodesica.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that open pages in a real browser, which those of one class share. */
abstract class PageCheck {
  static Browser browser;

  @TempDir Path out;

  @BeforeEach
  void startOnce() {
    if (browser == null) {
      browser = new Browser();
    }
    browser.resize(Browser.WIDE);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  void show(String command, String... more) {
    Run.line(command, out, more).assertSuccess();
    browser.open(out.resolve("report.html"));
  }

  /** Runs the command on a table with this text. */
  void showOn(String table, String command) throws IOException {
    show(command, "--input=" + Files.writeString(out.resolve("input.csv"), table));
  }

  void show(Report report) throws IOException {
    browser.open(Files.writeString(out.resolve("report.html"), report.toHtml()));
  }
}
