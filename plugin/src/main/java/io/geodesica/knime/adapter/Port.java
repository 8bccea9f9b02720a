package io.geodesica.knime.adapter;

import io.geodesica.knime.port.ManifoldPort;
import io.geodesica.knime.port.PgaModelPort;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;

/** A port of a node, with its name and description as the user sees them. */
public record Port(String name, String description, PortType type) {
  /** The first input of an analysis. */
  public static Port manifold() {
    return new Port(
        "Manifold",
        "The space on which the points lie, from Manifold Definition.",
        ManifoldPort.type());
  }

  /** The second input of an analysis. */
  public static Port points() {
    return table(
        "Points",
        "One point in each row, as a numeric column for each coordinate or as one list or vector.");
  }

  public static Port table(String name, String description) {
    return new Port(name, description, BufferedDataTable.TYPE);
  }

  public static Port optionalTable(String name, String description) {
    return new Port(name, description, BufferedDataTable.TYPE_OPTIONAL);
  }

  /** The first input of an analysis that starts from a model. */
  public static Port fittedModel() {
    return new Port(
        "PGA model",
        "A model from Exact PGA, Linearized PGA, Tangent Features or Model Reader.",
        PgaModelPort.type());
  }

  public static Port model() {
    return new Port(
        "PGA model",
        "The manifold, the base point and the principal directions. Model Writer can store it.",
        PgaModelPort.type());
  }
}
