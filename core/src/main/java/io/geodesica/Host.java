package io.geodesica;

/**
 * Threads, progress and cancellation, as the program that runs an analysis provides them. Results
 * do not depend on the number of threads.
 */
public interface Host {
  /** The most threads that may work at once, the calling one included. */
  int threads();

  /**
   * Runs a helper on another thread, without blocking. The caller works too and never waits for a
   * helper that has not begun, so a busy pool may start it late or never.
   */
  void execute(Runnable helper);

  /** Reports the part of the work that is done, from 0 to 1. Only the calling thread reports. */
  void progress(double fraction, String activity);

  /**
   * Whether to stop, which ends the analysis in a {@link
   * java.util.concurrent.CancellationException}. Any working thread may ask, and often.
   */
  boolean isCancelled();

  /** A host with threads of its own, which shows no progress and never cancels. */
  static Host plain(int threads) {
    if (threads < 1) {
      throw new BadInputException("The number of threads is " + threads + ". Use 1 or more.");
    }
    return new PlainHost(threads);
  }
}
