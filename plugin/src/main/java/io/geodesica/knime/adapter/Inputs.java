package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.PgaModel;
import io.geodesica.analysis.Table;
import io.geodesica.knime.port.OnManifold;
import io.geodesica.knime.port.PgaModelPort;
import io.geodesica.knime.port.PgaModelSpec;
import io.geodesica.manifold.ManifoldDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** What is connected to a node. While it is only being configured, its tables have no rows. */
public final class Inputs {
  /** The port of the manifold, or of a model that brings its own. */
  public static final int MANIFOLD_PORT = 0;

  /** The port of the table that the analysis reads. */
  public static final int POINTS_PORT = 1;

  /** The port of a second table, to which results can be appended too. */
  public static final int SECOND_TABLE_PORT = 2;

  private final Map<Integer, PortObjectSpec> specs = new HashMap<>();
  private final Map<Integer, KnimeTable> tables = new HashMap<>();
  private final Map<Integer, PortObject> contents = new HashMap<>();

  Inputs(@Nullable PortObjectSpec[] ports) {
    for (int port = 0; port < ports.length; port++) {
      PortObjectSpec spec = ports[port];
      if (spec != null) {
        specs.put(port, spec);
      }
      if (spec instanceof DataTableSpec table) {
        tables.put(port, KnimeTable.withoutRows(port, table));
      }
    }
  }

  Inputs(@Nullable PortObject[] ports, Host host) {
    for (int port = 0; port < ports.length; port++) {
      PortObject content = ports[port];
      if (content != null) {
        specs.put(port, content.getSpec());
        contents.put(port, content);
      }
      if (content instanceof BufferedDataTable table) {
        tables.put(port, KnimeTable.of(port, table, host));
      }
    }
  }

  public ManifoldDefinition definition() {
    return ((OnManifold) Objects.requireNonNull(specs.get(MANIFOLD_PORT))).definition();
  }

  /** The table that the analysis reads, which has no columns if an optional one is left open. */
  public Table points() {
    return knimeTable(POINTS_PORT);
  }

  public Optional<Table> table(int port) {
    return Optional.ofNullable(tables.get(port));
  }

  /** The columns of a port's table, as KNIME has them. */
  public DataTableSpec spec(int port) {
    return knimeTable(port).spec();
  }

  /**
   * Adds the elements of a list to the numeric columns of a port's table.
   *
   * @param order the elements, in the order of the coordinates
   * @return the names of the new columns, in that order
   */
  public List<String> unpack(int port, ListColumn list, List<String> order) {
    return knimeTable(port).unpack(list, order);
  }

  /** The second table, or if its port is open one like the first without rows. */
  public Table secondTable() {
    return table(SECOND_TABLE_PORT)
        .orElseGet(() -> KnimeTable.withoutRows(SECOND_TABLE_PORT, spec(POINTS_PORT)));
  }

  public Optional<ModelSpec> modelSpec(int port) {
    return specs.get(port) instanceof PgaModelSpec spec
        ? Optional.of(spec.model())
        : Optional.empty();
  }

  /** Empty until the node runs. */
  public Optional<PgaModel> model(int port) {
    return content(port, PgaModelPort.class).map(PgaModelPort::model);
  }

  Optional<BufferedDataTable> source(int port) {
    return content(port, BufferedDataTable.class);
  }

  private <T> Optional<T> content(int port, Class<T> type) {
    return Optional.ofNullable(contents.get(port)).filter(type::isInstance).map(type::cast);
  }

  KnimeTable knimeTable(int port) {
    return tables.getOrDefault(port, KnimeTable.withoutRows(port, new DataTableSpec()));
  }
}
