package io.geodesica.knime.adapter;

import io.geodesica.BadInputException;
import io.geodesica.analysis.RowFault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOrRearrangerConsumer;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteConsumer;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts.PortsAdder;
import org.knime.node.parameters.NodeParameters;

/**
 * Describes a node to KNIME. Beside the class of its parameters lie {@code icon.png} and {@code
 * description.html}.
 */
public final class NodeBuilder {
  private final NodeType type;
  private final String name;
  private final String summary;
  private final List<Port> inputs = new ArrayList<>();
  private final List<Port> outputs = new ArrayList<>();
  private final List<String> keywords =
      new ArrayList<>(List.of("Geodesica", "manifold", "Riemannian"));
  private @Nullable String view;

  /** The type gives the node its colour. */
  public NodeBuilder(NodeType type, String name, String summary) {
    this.type = type;
    this.name = name;
    this.summary = summary;
  }

  public NodeBuilder inputs(Port... ports) {
    inputs.addAll(List.of(ports));
    return this;
  }

  public NodeBuilder outputs(Port... ports) {
    outputs.addAll(List.of(ports));
    return this;
  }

  /** More words under which KNIME's search finds the node. */
  public NodeBuilder keywords(String... words) {
    keywords.addAll(List.of(words));
    return this;
  }

  /** Gives the node a view, which this text describes. */
  public NodeBuilder view(String description) {
    view = description;
    return this;
  }

  /**
   * A node that runs an analysis. Its inputs start with the manifold or a model, and the points;
   * its outputs are the analysis' tables, in their order, and then the model if there is one.
   */
  public DefaultNode analysis(Class<? extends AnalysisParameters> parameters) {
    boolean hasView = view != null;
    return build(
        parameters,
        AnalysisRunner::configure,
        (input, output) -> AnalysisRunner.execute(input, output, hasView));
  }

  /** The same for a node that scores a table with a model, in constant memory. */
  public DefaultNode scoring(Class<? extends ScoringParameters> parameters) {
    return build(parameters, AnalysisRunner::configure, ScoringRunner::execute);
  }

  /** A node that turns time series into a manifold and its points. */
  public DefaultNode series(Class<? extends SeriesParameters> parameters) {
    return build(parameters, SeriesRunner::configure, SeriesRunner::execute);
  }

  /** A node that only draws its points. The caller adds the view. */
  public DefaultNode drawing(Class<? extends DrawingParameters> parameters) {
    return build(parameters, (input, unused) -> Drawings.configure(input), Drawings::execute);
  }

  /** Any other node. A {@link BadInputException} becomes the node's message. */
  public DefaultNode build(
      Class<? extends NodeParameters> parameters,
      BiConsumer<ConfigureInput, ConfigureOutput> configure,
      ExecuteConsumer execute) {
    DefaultNode node =
        DefaultNode.create()
            .name(name)
            .icon("icon.png")
            .shortDescription(summary)
            .fullDescription(resource(parameters, "description.html"))
            .sinceVersion(5, 8, 0)
            .ports(this::addPorts)
            .model(
                model ->
                    model
                        .parametersClass(parameters)
                        .configure(configuring(configure))
                        .execute(executing(execute)))
            .nodeType(type)
            .keywords(keywords.toArray(String[]::new));
    String description = view;
    return description == null ? node : node.addView(start -> Views.describe(start, description));
  }

  private void addPorts(PortsAdder ports) {
    inputs.forEach(port -> ports.addInputPort(port.name(), port.description(), port.type()));
    outputs.forEach(port -> ports.addOutputPort(port.name(), port.description(), port.type()));
  }

  // Limits are checked here and not when settings load: that covers flow variables too, and a
  // workflow with a bad value still opens with the user's settings in it.
  private static ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput> configuring(
      BiConsumer<ConfigureInput, ConfigureOutput> configure) {
    return (input, output) -> {
      try {
        configure.accept(input, output);
      } catch (BadInputException e) {
        throw new InvalidSettingsException(e.getMessage(), e);
      }
    };
  }

  private static ExecuteConsumer executing(ExecuteConsumer execute) {
    return (input, output) -> {
      try {
        execute.accept(input, output);
      } catch (BadInputException e) {
        throw failure(e);
      } catch (CancellationException e) {
        throw new CanceledExecutionException();
      }
    };
  }

  private static KNIMEException failure(BadInputException e) {
    return e.getCause() instanceof RowFault fault && fault.table() instanceof KnimeTable table
        ? table.message(String.valueOf(e.getMessage()), fault).toKNIMEException(e)
        : new KNIMEException(e.getMessage(), e);
  }

  static String resource(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
