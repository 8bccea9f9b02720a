package io.geodesica.cli;

import io.geodesica.Host;
import java.io.PrintWriter;
import java.util.Locale;

/** A host that shows progress on one line of the terminal, and wipes it when closed. */
final class ProgressBar implements Host, AutoCloseable {
  private static final int BAR_WIDTH = 24;

  /** Under 80, since a line that wraps cannot be drawn over. */
  private static final int LINE_WIDTH = 72;

  private final Host threads;
  private final PrintWriter terminal;
  private final boolean visible;
  private int shownPercent = -1;
  private String shownActivity = "";

  ProgressBar(Host threads, PrintWriter terminal, boolean visible) {
    this.threads = threads;
    this.terminal = terminal;
    this.visible = visible;
  }

  /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static boolean onTerminal() {
    String told = System.getProperty("geodesica.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  @Override
  public synchronized void progress(double fraction, String activity) {
    int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
    if (visible && (percent != shownPercent || !activity.equals(shownActivity))) {
      shownPercent = percent;
      shownActivity = activity;
      int done = percent * BAR_WIDTH / 100;
      draw(
          String.format(
              Locale.ROOT,
              "[%s%s] %3d%% %s",
              "#".repeat(done),
              "-".repeat(BAR_WIDTH - done),
              percent,
              activity));
    }
  }

  @Override
  public synchronized void close() {
    if (shownPercent >= 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.print((line + " ".repeat(LINE_WIDTH)).substring(0, LINE_WIDTH) + "\r");
    terminal.flush();
  }

  @Override
  public int threads() {
    return threads.threads();
  }

  @Override
  public void execute(Runnable helper) {
    threads.execute(helper);
  }

  /** Ctrl-C ends the process, and no result is replaced before all are complete. */
  @Override
  public boolean isCancelled() {
    return false;
  }
}
