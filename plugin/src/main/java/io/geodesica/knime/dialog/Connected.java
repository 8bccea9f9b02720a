package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.ListColumn;
import io.geodesica.knime.adapter.TableSpecs;
import io.geodesica.knime.port.OnManifold;
import io.geodesica.knime.port.PgaModelPort;
import io.geodesica.knime.port.PgaModelSpec;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.manifold.geometry.Degrees;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.parameters.NodeParametersInput;

/** What a dialog knows of its node's inputs, any of which may be open. */
public record Connected(NodeParametersInput input) {
  Optional<OnManifold> space() {
    return input
        .getInPortSpec(Inputs.MANIFOLD_PORT)
        .filter(OnManifold.class::isInstance)
        .map(OnManifold.class::cast);
  }

  public Optional<ManifoldDefinition> definition() {
    return space().map(OnManifold::definition);
  }

  boolean hasDegrees() {
    return definition()
        .flatMap(space -> space.manifold().conventions())
        .filter(known -> !known.degrees().stream().allMatch(Degrees.NONE::equals))
        .isPresent();
  }

  public Optional<ModelSpec> model() {
    return space()
        .filter(PgaModelSpec.class::isInstance)
        .map(spec -> ((PgaModelSpec) spec).model());
  }

  /** The message for a port that has no spec, such as the first with its manifold. */
  public static BadInputException waitingFor(String ordinal, String content) {
    return new BadInputException(
        "The %s input brings no %s yet. Connect it, or set up the node that feeds it."
            .formatted(ordinal, content));
  }

  /** Without a table, a message about its columns would blame the user's choice. */
  public void requireTable() {
    if (input.getInTableSpec(Inputs.POINTS_PORT).isEmpty()) {
      throw waitingFor("second", "table");
    }
  }

  /** Whether a line ends at this port. It has no spec until the node at its start is configured. */
  public boolean has(int port) {
    NodeContainer node = NodeContext.getContext().getNodeContainer();
    // The workflow also counts the port for flow variables.
    return node.getParent().getIncomingConnectionFor(node.getID(), port + 1) != null;
  }

  /** Whether a model is connected to a node whose table is optional. */
  public boolean hasModelInsteadOfTable() {
    PortType[] types = input.getInPortTypes();
    return IntStream.range(Inputs.POINTS_PORT, types.length)
            .anyMatch(port -> types[port].equals(PgaModelPort.optionalType()) && has(port))
        && types[Inputs.POINTS_PORT].isOptional();
  }

  DataTableSpec table() {
    return input.getInTableSpec(Inputs.POINTS_PORT).orElseGet(DataTableSpec::new);
  }

  public List<Column> columns() {
    return TableSpecs.columns(table());
  }

  List<String> listColumns() {
    return table().stream().filter(ListColumn::is).map(DataColumnSpec::getName).toList();
  }

  public List<String> numericColumns() {
    return columns().stream().filter(Column::isNumeric).map(Column::name).toList();
  }

  /** The columns of the points, or none if the table alone does not tell. */
  public List<String> pointColumns() {
    if (space().orElse(null) instanceof PgaModelSpec spec
        && new HashSet<>(numericColumns()).containsAll(spec.model().columns())) {
      return spec.model().columns();
    }
    try {
      return definition().map(space -> CoordinateColumns.guess(space, columns())).orElse(List.of());
    } catch (BadInputException e) {
      return List.of();
    }
  }

  /** The same, or else the first column of lists. */
  public List<String> pointColumnsOrList() {
    List<String> columns = pointColumns();
    return columns.isEmpty() ? listColumns().stream().limit(1).toList() : columns;
  }

  /** The sets of columns that are named like tangent vectors. */
  public List<List<String>> vectorColumns() {
    return definition().map(space -> VectorColumns.named(space, columns())).orElse(List.of());
  }
}
