package org.knime.core.util;

import java.util.concurrent.Future;

public class ThreadPool {

  ThreadPool() {}

  public static native ThreadPool currentPool();

  public native Future<?> trySubmit(Runnable a);

  public native int getMaxThreads();

  public native int getQueueSize();

  public native void setMaxThreads(int a);
}
