package org.knime.node;

import java.util.function.Function;
import org.knime.core.webui.page.Page;

public final class DefaultView {
  DefaultView() {}

  public native <D> DefaultView initialData(Function<RequireInitialData, DefaultInitialData<D>> a);

  public static final class DefaultInitialData<D> {
    DefaultInitialData() {}
  }

  public interface RequireDescription {
    RequirePage description(String a);
  }

  public interface RequireInitialData {
    <D> DefaultInitialData<D> data(Function<ViewInput, D> a);
  }

  public interface RequirePage {
    DefaultView page(Function<Page.RequireFromFileOrString, Page> a);
  }

  public interface RequireViewParameters {
    default RequireDescription withoutParameters() {
      throw new UnsupportedOperationException();
    }
  }

  public interface ViewInput {}
}
