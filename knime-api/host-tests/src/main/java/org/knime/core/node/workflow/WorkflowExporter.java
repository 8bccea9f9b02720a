package org.knime.core.node.workflow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.commons.lang3.function.FailableDoubleConsumer;

public class WorkflowExporter<E extends Exception> {

  public WorkflowExporter(boolean a) {}

  public native ResourcesToCopy collectResourcesToCopy(Iterable<Path> a, Path b) throws IOException;

  public native void exportInto(ResourcesToCopy a, OutputStream b, FailableDoubleConsumer<E> c)
      throws E, IOException;

  public static class ResourcesToCopy {

    ResourcesToCopy() {}
  }
}
