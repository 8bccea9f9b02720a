package io.geodesica.statistics;

import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Work;
import java.util.Collections;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ObjIntConsumer;

/** Rows of a sample on which a computation failed. It may succeed without them. */
public final class RowFailures extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final SortedMap<Integer, String> reasons;

  private RowFailures(SortedMap<Integer, String> reasons) {
    super(null, null, false, false);
    this.reasons = Collections.unmodifiableSortedMap(reasons);
  }

  /** The reasons, by the row's index in the sample. */
  public SortedMap<Integer, String> reasons() {
    return reasons;
  }

  /** A {@link Work#sum} that tries every row before it reports those that failed. */
  static double[] sum(Work work, int rows, int width, ObjIntConsumer<double[]> term) {
    SortedMap<Integer, String> reasons = new ConcurrentSkipListMap<>();
    double[] total =
        work.sum(
            rows,
            width,
            (sum, row) -> {
              try {
                term.accept(sum, row);
              } catch (GeometryException e) {
                reasons.put(row, e.reason());
              }
            });
    if (!reasons.isEmpty()) {
      throw new RowFailures(reasons);
    }
    return total;
  }
}
