package io.geodesica.knime.adapter;

import io.geodesica.BadInputException;
import io.geodesica.knime.port.ViewPort;
import io.geodesica.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;

/**
 * Keeps a node's report, and shows it. KNIME does not tell a page which node it is served for, so
 * all nodes share {@code view.html}, which asks for the node's own page as its initial data.
 */
public final class Views {
  private Views() {}

  /** Keeps the report and sets the warnings. A report that fails only adds one to them. */
  public static void keep(Supplier<Report> report, List<String> warnings, ExecuteOutput output) {
    try {
      output.setInternalData(new ViewPort(report.get().toJson()));
      AnalysisRunner.warn(warnings, output);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      output.setInternalData(ViewPort.NONE);
      String warning = "The results are complete, but the view could not be drawn: " + e;
      AnalysisRunner.warn(Stream.concat(warnings.stream(), Stream.of(warning)).toList(), output);
    }
  }

  static DefaultView describe(RequireViewParameters view, String description) {
    return view.withoutParameters()
        .description(description)
        .page(Views::frame)
        .initialData(data -> data.data(unused -> content(Views::report)));
  }

  static Page frame(Page.RequireFromFileOrString page) {
    return frame(page, Views.class, "show.js");
  }

  /** The frame, with the script beside a class that shows what KNIME sends. */
  public static Page frame(Page.RequireFromFileOrString page, Class<?> neighbour, String script) {
    return page.fromString(
            () ->
                NodeBuilder.resource(Views.class, "view.html")
                    .replace("/* script */", NodeBuilder.resource(neighbour, script)))
        .relativePath("view.html");
  }

  /** What the frame asks for: the report's page, or else a message. */
  static Map<String, String> content(Supplier<Report> report) {
    try {
      return Map.of("page", report.get().toHtml());
    } catch (BadInputException e) {
      return Map.of("message", String.valueOf(e.getMessage()));
    }
  }

  /** The report that the node of this thread's context has kept. */
  static Report report() {
    return Report.fromJson(kept(ViewPort.class).report());
  }

  // KNIME's ViewInput has the data of the node that the factory made last, which may be a copy.
  static <T extends PortObject> T kept(Class<T> type) {
    if (NodeContext.getContext().getNodeContainer() instanceof NativeNodeContainer node
        && node.getNodeModel() instanceof PortObjectHolder holder) {
      for (PortObject each :
          Objects.requireNonNullElse(holder.getInternalPortObjects(), new PortObject[0])) {
        if (type.isInstance(each) && !each.equals(ViewPort.NONE)) {
          return type.cast(each);
        }
      }
    }
    throw new BadInputException(
        "This node has no view that can be shown. Reset it, and execute it again.");
  }
}
