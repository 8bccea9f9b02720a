package io.geodesica.knime.adapter;

import io.geodesica.BadInputException;
import io.geodesica.Host;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.RowSettings;
import io.geodesica.analysis.Table;
import io.geodesica.knime.port.ManifoldPort;
import io.geodesica.knime.port.ViewPort;
import io.geodesica.manifold.ManifoldDefinition;
import io.geodesica.report.Look;
import io.geodesica.report.Report;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.property.ColorHandler;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/**
 * Serves a node that only draws its points. It keeps its inputs beside the report, so that the look
 * and the colours can change after it has run.
 */
public final class Drawings {
  private static final int MODEL_PORT = 2;

  private Drawings() {}

  /** The settings that need no new run. */
  public interface Style {
    /** The look, given the links that came with the table. */
    Look look(String links);

    Optional<String> colourColumn();
  }

  static void configure(ConfigureInput input) {
    Inputs inputs = new Inputs(input.getInPortSpecs());
    RowSettings rows = input.<DrawingParameters>getParameters().rows(inputs);
    Optional<ModelSpec> model = inputs.modelSpec(MODEL_PORT);
    if (model.isEmpty()) {
      Report.checkPoints(inputs.definition(), inputs.points().columns(), rows);
    } else if (model.get().definition().equals(inputs.definition())) {
      Report.checkPoints(model.get(), inputs.points().columns(), rows);
    } else {
      throw new BadInputException(
          "The model was fitted on another manifold (%s). Connect that one, or disconnect the model."
              .formatted(model.get().definition().summary()));
    }
  }

  static void execute(ExecuteInput input, ExecuteOutput output) {
    Host host = new KnimeHost(input.getExecutionContext());
    PortObject[] ports = input.getInPortObjects();
    Inputs inputs = new Inputs(ports, host);
    RowSettings rows = input.<DrawingParameters>getParameters().rows(inputs);
    Table points = inputs.points();
    Report report =
        inputs
            .model(MODEL_PORT)
            .map(model -> Report.ofPoints(model, points, rows, host))
            .orElseGet(() -> Report.ofPoints(inputs.definition(), points, rows, host));
    output.setInternalData(
        new ViewPort(report.toJson()), ports[Inputs.MANIFOLD_PORT], ports[Inputs.POINTS_PORT]);
    AnalysisRunner.warn(report.warnings(), output);
  }

  /** The page of the node in this thread's context, or else a message. */
  public static Map<String, String> content(Style style) {
    return Views.content(
        () -> {
          Report report = Views.report();
          ManifoldDefinition definition = Views.kept(ManifoldPort.class).getSpec().definition();
          KnimeTable table =
              KnimeTable.of(Inputs.POINTS_PORT, Views.kept(BufferedDataTable.class), Host.plain(1));
          Look look = style.look(Wireframes.links(table.spec(), definition));
          look.check(definition);
          return style
              .colourColumn()
              .or(() -> colouredColumn(table))
              .map(column -> coloured(report, table, column))
              .orElse(report)
              .with(look);
        });
  }

  private static Optional<String> colouredColumn(KnimeTable table) {
    return table.spec().stream()
        .filter(column -> column.getColorHandler() != null)
        .map(DataColumnSpec::getName)
        .findFirst();
  }

  private static Report coloured(Report report, KnimeTable table, String column) {
    Report.checkColourColumn(column, table.columns());
    ColorHandler colours = table.spec().getColumnSpec(column).getColorHandler();
    if (colours == null) {
      return report.colouredBy(table, column);
    }
    List<DataCell> cells = table.cells(column);
    return report.colouredBy(
        table, column, row -> colours.getColorAttr(cells.get(row)).getColor().getRGB() & 0xFFFFFF);
  }
}
