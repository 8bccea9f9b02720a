package io.geodesica.cli.files;

import io.geodesica.Host;
import io.geodesica.numerics.Work;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Works on the parts of a file on several threads, but starts and ends them in their order. */
final class Pipeline {
  /** More threads would only wait for the file. */
  private static final int MOST_THREADS = 8;

  /** One thread's hold on one part after another. */
  interface Worker {
    /** Takes the next part, if there is one. Only one worker does so at a time. */
    boolean take() throws IOException;

    void work() throws IOException;

    /** Hands the part on, after all earlier ones. If false, no later part is. */
    boolean finish() throws IOException;
  }

  private final Object taking = new Object();
  private long taken;
  private long finished;
  private boolean stopped;

  private Pipeline() {}

  static void run(Host host, Supplier<Worker> workers) throws IOException {
    Pipeline pipeline = new Pipeline();
    Work work = Work.of(Host.plain(Math.min(host.threads(), MOST_THREADS)));
    try {
      work.forEach(
          Math.min(host.threads(), MOST_THREADS), unused -> pipeline.serve(workers.get(), host));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private void serve(Worker worker, Host host) {
    boolean exhausted = false;
    try {
      long part;
      while ((part = take(worker)) >= 0) {
        if (host.isCancelled()) {
          throw new CancellationException("Cancelled");
        }
        worker.work();
        if (!awaitTurn(part) || !worker.finish()) {
          return;
        }
        passTurn();
      }
      exhausted = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (!exhausted) {
        stop();
      }
    }
  }

  private long take(Worker worker) throws IOException {
    synchronized (taking) {
      return worker.take() ? taken++ : -1;
    }
  }

  private synchronized boolean awaitTurn(long part) {
    try {
      while (finished < part && !stopped) {
        wait();
      }
      return !stopped;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    }
  }

  private synchronized void passTurn() {
    finished++;
    notifyAll();
  }

  private synchronized void stop() {
    stopped = true;
    notifyAll();
  }
}
