package org.knime.core.webui.page;

import java.util.function.Supplier;

public class Page {
  Page() {}

  public interface RequireFromFileOrString {
    default RequireRelativePath fromString(StringSupplier a) {
      throw new UnsupportedOperationException();
    }
  }

  public interface RequireRelativePath {
    Page relativePath(String a);
  }

  public interface StringSupplier extends Supplier<String> {}

  public static native RequireFromFileOrString create();
}
