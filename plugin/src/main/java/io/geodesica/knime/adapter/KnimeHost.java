package io.geodesica.knime.adapter;

import io.geodesica.Host;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.util.ThreadPool;

/** Lends an analysis the threads of the pool that runs its node, and the node's progress bar. */
final class KnimeHost implements Host {
  private final ExecutionMonitor monitor;

  /** Null under an executor that has threads of its own. */
  private final @Nullable ThreadPool pool = ThreadPool.currentPool();

  /** The latest helpers that found no free thread, newest first. */
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  KnimeHost(ExecutionMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public int threads() {
    return pool == null
        ? 1
        : Math.min(pool.getMaxThreads(), Runtime.getRuntime().availableProcessors());
  }

  @Override
  public void execute(Runnable helper) {
    waiting.push(helper);
    if (waiting.size() >= threads()) {
      waiting.removeLast();
    }
    startHelpers();
  }

  @Override
  public void progress(double fraction, String activity) {
    startHelpers();
    monitor.setProgress(fraction, activity);
  }

  // In the pool's own queue, helpers would pile up ahead of other nodes and outlive their work.
  private void startHelpers() {
    while (pool != null && !waiting.isEmpty() && pool.trySubmit(waiting.peek()) != null) {
      waiting.pop();
    }
  }

  @Override
  public boolean isCancelled() {
    try {
      monitor.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }
}
