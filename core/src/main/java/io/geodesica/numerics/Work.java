package io.geodesica.numerics;

import io.geodesica.Host;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;

/** A share of an analysis: its loops over rows, and its part of the progress bar. */
public final class Work {
  private final Host host;
  private final String activity;
  private final double start;
  private final double end;
  private double done;

  private Work(Host host, String activity, double start, double end) {
    this.host = host;
    this.activity = activity;
    this.start = start;
    this.end = end;
    this.done = start;
  }

  public static Work of(Host host) {
    return new Work(host, "Starting", 0, 1);
  }

  /** Work that runs on the calling thread and reports nothing, for use inside another's loop. */
  public Work inner() {
    return of(new SilentHost(host));
  }

  /** The part of this work between two fractions of it. */
  public Work part(double from, double to, String activity) {
    return new Work(host, activity, start + from * (end - start), start + to * (end - start));
  }

  public Work part(double from, double to) {
    return part(from, to, activity);
  }

  /** One of so many equal parts, counted from 0. */
  public Work step(int index, int count) {
    return part((double) index / count, (index + 1.0) / count);
  }

  /** The part for the next pass of an iteration whose length is not known. */
  public Work nextPass() {
    double from = done;
    done += (end - done) / 6;
    return new Work(host, activity, from, done);
  }

  public void checkCancelled() {
    if (host.isCancelled()) {
      throw new CancellationException("Cancelled");
    }
  }

  /** Runs the action for each row, on the host's threads. */
  public void forEach(int rows, IntConsumer action) {
    sum(rows, 0, (unused, row) -> action.accept(row));
  }

  /**
   * Adds up a vector over the rows. The order of the additions depends on these two sizes alone, so
   * that any number of threads gives the same bits.
   *
   * @param term adds one row's share to the vector that it is given
   */
  public double[] sum(int rows, int width, ObjIntConsumer<double[]> term) {
    RowLoop loop = new RowLoop(rows, width, term, this::checkCancelled);
    for (int i = 1; i < Math.min(host.threads(), loop.chunks()); i++) {
      host.execute(() -> loop.work(fraction -> {}));
    }
    loop.work(fraction -> host.progress(start + fraction * (end - start), activity));
    return loop.total();
  }

  private record SilentHost(Host outer) implements Host {
    @Override
    public int threads() {
      return 1;
    }

    @Override
    public void execute(Runnable helper) {
      outer.execute(helper);
    }

    @Override
    public void progress(double fraction, String activity) {}

    @Override
    public boolean isCancelled() {
      return outer.isCancelled();
    }
  }
}
