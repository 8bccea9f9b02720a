package org.knime.core.webui.data;

import java.util.function.Supplier;

public final class InitialDataService<D> {
  InitialDataService() {}

  public static native <D> InitialDataServiceBuilder<D> builder(Supplier<D> a);

  public static final class InitialDataServiceBuilder<D> {
    InitialDataServiceBuilder() {}

    public native InitialDataService<D> build();
  }
}
