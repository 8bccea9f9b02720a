package io.geodesica.knime.node.alignment;

import io.geodesica.analysis.Layout;
import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.adapter.TableRunner;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNodeFactory;

/** The Landmark Alignment node. */
public final class LandmarkAlignmentNodeFactory extends DefaultNodeFactory {
  public LandmarkAlignmentNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Manipulator,
                "Landmark Alignment",
                "Fits each specimen's landmarks to the mean shape, and gives its centroid size.")
            .keywords(
                "Procrustes",
                "GPA",
                "superimposition",
                "centroid size",
                "morphometrics",
                "shape",
                "mirror",
                "reflect",
                "missing landmarks",
                "thin-plate spline")
            .inputs(
                Port.table(
                    "Landmarks", "One specimen in each row, with a column for each coordinate."))
            .outputs(
                Port.table(
                    "Aligned",
                    "The input, with the Centroid size, the aligned x1, y1 and so on, the Distance from the mean shape, whether the row was Reflected or had landmarks Estimated, and its Status."))
            .build(
                LandmarkAlignmentParameters.class,
                LandmarkAlignmentNodeFactory::configure,
                LandmarkAlignmentNodeFactory::execute));
  }

  private static void configure(ConfigureInput input, ConfigureOutput output) {
    LandmarkAlignmentParameters parameters = input.getParameters();
    Layout layout = parameters.alignment().layout(TableRunner.table(input).orElseThrow().columns());
    output.setOutSpec(0, TableRunner.spec(layout, input));
  }

  private static void execute(ExecuteInput input, ExecuteOutput output)
      throws CanceledExecutionException {
    LandmarkAlignmentParameters parameters = input.getParameters();
    TableRunner.execute(
        input, output, (table, host) -> parameters.alignment().run(table.orElseThrow(), host));
  }
}
