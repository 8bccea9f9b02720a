package org.knime.core.util;

import java.util.concurrent.Future;

public class ThreadPool {

  ThreadPool() {}

  public static native ThreadPool currentPool();

  public native Future<?> enqueue(Runnable a);

  public native int getMaxThreads();

  public native void setMaxThreads(int a);
}
