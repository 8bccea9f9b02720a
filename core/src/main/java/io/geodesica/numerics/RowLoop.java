package io.geodesica.numerics;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;

/** One sum over rows, cut into chunks that any thread may claim. */
final class RowLoop {
  private static final int MOST_CHUNKS = 64;

  /** So many rows are each quick, and only every sixteenth asks whether to stop. */
  private static final int MANY_ROWS = 10_000;

  /** Wide sums get fewer chunks, since each chunk holds one. */
  private static final int MOST_ENTRIES = 1 << 22;

  /** A cache line's worth of spare entries keeps two threads' sums apart. */
  private static final int PADDING = 8;

  private final int rows;
  private final int width;
  private final ObjIntConsumer<double[]> term;
  private final Runnable check;
  private final double[][] sums;
  private final AtomicReferenceArray<Throwable> failures;
  private final AtomicInteger claimed = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private volatile boolean failed;

  RowLoop(int rows, int width, ObjIntConsumer<double[]> term, Runnable check) {
    this.rows = rows;
    this.width = width;
    this.term = term;
    this.check = check;
    int affordable = Math.max(2, MOST_ENTRIES / (width + PADDING));
    this.sums = new double[Math.min(rows, Math.min(MOST_CHUNKS, affordable))][];
    this.failures = new AtomicReferenceArray<>(sums.length);
  }

  int chunks() {
    return sums.length;
  }

  /** Works until no chunk is left to claim. */
  void work(DoubleConsumer progress) {
    for (int chunk; (chunk = claim()) < chunks(); ) {
      try {
        run(chunk);
        progress.accept((chunk + 1.0) / chunks());
      } catch (RuntimeException | Error e) {
        failures.set(chunk, e);
        failed = true;
      } finally {
        finished.release();
      }
    }
  }

  /** Waits for the claimed chunks, and gives their total or the failure of the earliest. */
  double[] total() {
    finished.acquireUninterruptibly(Math.min(claimed.getAndSet(chunks()), chunks()));
    double[] total = new double[width];
    for (int chunk = 0; chunk < chunks(); chunk++) {
      if (failures.get(chunk) instanceof RuntimeException e) {
        throw e;
      }
      if (failures.get(chunk) instanceof Error e) {
        throw e;
      }
      for (int i = 0; i < width; i++) {
        total[i] += sums[chunk][i];
      }
    }
    return total;
  }

  /** Chunks are claimed in order, so all before a failed one still run. */
  private int claim() {
    return failed ? chunks() : claimed.getAndIncrement();
  }

  private void run(int chunk) {
    double[] sum = new double[width + PADDING];
    int from = (int) ((long) rows * chunk / chunks());
    int to = (int) ((long) rows * (chunk + 1) / chunks());
    for (int row = from; row < to; row++) {
      if ((row & (rows < MANY_ROWS ? 0 : 15)) == 0) {
        check.run();
      }
      term.accept(sum, row);
    }
    sums[chunk] = sum;
  }
}
