package org.knime.core.node;

public class ExecutionMonitor {

  public ExecutionMonitor() {}

  public native void checkCanceled() throws CanceledExecutionException;

  public native ExecutionMonitor createSubProgress(double a);

  public native void setMessage(String a);

  public native void setProgress(double a);

  public native void setProgress(double a, String b);
}
