package org.knime.node;

import java.util.function.Function;
import org.knime.core.webui.page.Page;
import org.knime.node.parameters.NodeParameters;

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
    RequireDescription parametersClass(Class<? extends NodeParameters> a);

    default RequireDescription withoutParameters() {
      throw new UnsupportedOperationException();
    }
  }

  public interface ViewInput {
    <S extends NodeParameters> S getParameters();
  }

  public native DefaultView dataService(Function<RequireDataService, DefaultDataService> a);

  public abstract static class DefaultDataService {
    DefaultDataService() {}
  }

  public static final class SingleHandlerDataService extends DefaultDataService {
    SingleHandlerDataService() {}
  }

  public interface RequireDataService {
    SingleHandlerDataService handler(Function<ViewInput, Object> a);
  }
}
