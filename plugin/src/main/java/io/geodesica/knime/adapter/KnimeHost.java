package io.geodesica.knime.adapter;

import io.geodesica.Host;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.util.ThreadPool;

/** Lends an analysis the threads of the pool that runs its node, and the node's progress bar. */
final class KnimeHost implements Host {
  private final ExecutionMonitor monitor;

  /** Null under an executor that has threads of its own. */
  private final @Nullable ThreadPool pool = ThreadPool.currentPool();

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
    if (pool != null) {
      var unused = pool.enqueue(helper);
    }
  }

  @Override
  public void progress(double fraction, String activity) {
    monitor.setProgress(fraction, activity);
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
