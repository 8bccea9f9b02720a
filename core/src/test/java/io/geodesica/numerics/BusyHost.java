package io.geodesica.numerics;

import io.geodesica.Host;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A host whose pool never starts a helper. */
record BusyHost(List<Double> reports, BooleanSupplier cancelled) implements Host {
  @Override
  public int threads() {
    return 4;
  }

  @Override
  public void execute(Runnable helper) {}

  @Override
  public void progress(double fraction, String activity) {
    reports.add(fraction);
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
