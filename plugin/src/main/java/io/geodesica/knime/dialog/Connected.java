package io.geodesica.knime.dialog;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.CoordinateColumns;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.adapter.TableSpecs;
import io.geodesica.knime.port.OnManifold;
import io.geodesica.knime.port.PgaModelSpec;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.List;
import java.util.Optional;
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

  public List<Column> columns() {
    return input.getInTableSpec(Inputs.POINTS_PORT).map(TableSpecs::columns).orElse(List.of());
  }

  public List<String> numericColumns() {
    return columns().stream().filter(Column::isNumeric).map(Column::name).toList();
  }

  /** The columns of the points, or none if the table alone does not tell. */
  public List<String> pointColumns() {
    if (space().orElse(null) instanceof PgaModelSpec spec
        && numericColumns().containsAll(spec.model().columns())) {
      return spec.model().columns();
    }
    try {
      return definition().map(space -> CoordinateColumns.guess(space, columns())).orElse(List.of());
    } catch (BadInputException e) {
      return List.of();
    }
  }

  /** The sets of columns that are named like tangent vectors. */
  public List<List<String>> vectorColumns() {
    return definition()
        .map(space -> ColumnSets.ofVectors(space, columns()).among(numericColumns()))
        .orElse(List.of());
  }
}
