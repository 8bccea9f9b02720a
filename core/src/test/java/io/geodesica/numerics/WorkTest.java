package io.geodesica.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geodesica.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkTest {
  private final List<Double> reports = new ArrayList<>();

  @Test
  void aPoolThatNeverStartsItsHelpersHoldsNothingUp() {
    Work work = Work.of(new BusyHost(reports, () -> false)).part(0.5, 0.75);

    assertThat(work.sum(1000, 1, (sum, row) -> sum[0] += row)).containsExactly(499_500);
    assertThat(reports).isSorted().endsWith(0.75).allMatch(fraction -> fraction > 0.5);
  }

  @Test
  void stopsWithinAFewRowsOfACancel() {
    AtomicInteger done = new AtomicInteger();
    Work work = Work.of(new BusyHost(reports, () -> done.get() >= 100));

    assertThatThrownBy(() -> work.forEach(1_000_000, row -> done.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(done.get()).isBetween(100, 116);
  }

  @Test
  void reportsTheEarliestFailureAtAnyNumberOfThreads() {
    assertThatThrownBy(
            () ->
                Work.of(Host.plain(4))
                    .forEach(
                        10_000,
                        row -> {
                          if (row >= 5000) {
                            throw new IllegalStateException("row " + row);
                          }
                        }))
        .hasMessage("row 5000");
  }
}
