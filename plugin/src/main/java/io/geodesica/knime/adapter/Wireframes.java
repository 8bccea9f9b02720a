package io.geodesica.knime.adapter;

import io.geodesica.Host;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Look;
import java.util.Map;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/**
 * Carries the links of a landmark file to a view, as properties of the columns. Every column has
 * them, so they survive a Column Filter. Workflows store the keys.
 */
public final class Wireframes {
  private static final String LINKS = "Geodesica links";

  /** Once landmarks are taken out, the links would join the wrong ones. */
  private static final String COORDINATES = "Geodesica coordinates";

  private Wireframes() {}

  /** The landmarks, with the links of the other table if it has any. */
  public static BufferedDataTable attach(
      BufferedDataTable landmarks, BufferedDataTable links, ExecutionContext context) {
    if (links.size() == 0) {
      return landmarks;
    }
    DataTableSpec spec = landmarks.getDataTableSpec();
    long coordinates =
        spec.stream().filter(column -> column.getName().matches("[xyz]\\d+")).count();
    DataColumnProperties properties =
        new DataColumnProperties(
            Map.of(
                LINKS, Look.links(KnimeTable.of(TableRunner.PORT, links, Host.plain(1))),
                COORDINATES, Long.toString(coordinates)));
    return context.createSpecReplacerTable(
        landmarks,
        new DataTableSpec(
            spec.stream().map(column -> with(column, properties)).toArray(DataColumnSpec[]::new)));
  }

  private static DataColumnSpec with(DataColumnSpec column, DataColumnProperties properties) {
    DataColumnSpecCreator creator = new DataColumnSpecCreator(column);
    creator.setProperties(properties);
    return creator.createSpec();
  }

  /** The links for the points of this manifold, or an empty text. */
  static String links(DataTableSpec table, ManifoldDefinition definition) {
    String coordinates = Integer.toString(definition.coordinates().size());
    return table.stream()
        .map(DataColumnSpec::getProperties)
        .filter(properties -> properties.getProperty(COORDINATES, "").equals(coordinates))
        .map(properties -> properties.getProperty(LINKS, ""))
        .findFirst()
        .orElse("");
  }
}
