package io.geodesica;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Lends daemon threads, which end by themselves when idle, so that nothing needs closing. */
record PlainHost(int threads) implements Host {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          helper -> {
            Thread thread = new Thread(helper, "geodesica");
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public void execute(Runnable helper) {
    POOL.execute(helper);
  }

  @Override
  public void progress(double fraction, String activity) {}

  @Override
  public boolean isCancelled() {
    return false;
  }
}
