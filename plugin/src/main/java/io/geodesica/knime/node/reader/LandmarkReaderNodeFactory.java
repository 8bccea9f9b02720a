package io.geodesica.knime.node.reader;

import io.geodesica.BadInputException;
import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import io.geodesica.knime.adapter.TableRunner;
import io.geodesica.knime.adapter.Wireframes;
import io.geodesica.landmarks.files.SpecimenTable;
import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultNodeFactory;

/** The Landmark Reader node. */
public final class LandmarkReaderNodeFactory extends DefaultNodeFactory {
  public LandmarkReaderNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Source,
                "Landmark Reader",
                "Reads TPS, NTS, Morphologika and Slicer files into one specimen a row.")
            .keywords(
                "TPS",
                "tpsDig",
                "NTS",
                "Morphologika",
                "Slicer",
                "fcsv",
                "markups",
                "morphometrics",
                "shape",
                "semilandmarks",
                "keypoints",
                "long form")
            .inputs(
                Port.optionalTable(
                    "Long table",
                    "In place of a file: a table with one landmark a row, in columns such as specimen, landmark, x and y."))
            .outputs(
                Port.table(
                    "Landmarks",
                    "One row for each specimen: its ID and labels, and x1, y1 and so on. A missing landmark has missing cells."),
                Port.table(
                    "Links",
                    "The wireframe of a Morphologika file, as the numbers of two landmarks in each row. Otherwise it has no rows. The views find it in the first output, and need no line from here."))
            .build(
                LandmarkReaderParameters.class,
                LandmarkReaderNodeFactory::configure,
                LandmarkReaderNodeFactory::execute));
  }

  /** The columns depend on the content, so they are known only if a look at it is cheap. */
  private static void configure(ConfigureInput input, ConfigureOutput output) {
    LandmarkReaderParameters parameters = input.getParameters();
    output.setOutSpec(1, TableRunner.spec(SpecimenTable.LINKS, input));
    if (TableRunner.table(input).isPresent()) {
      parameters.longForm();
      return;
    }
    ChosenFiles files = parameters.files();
    try {
      files
          .preview()
          .ifPresent(
              table -> output.setOutSpec(0, TableRunner.spec(table.landmarks().layout(), input)));
    } catch (BadInputException e) {
      // The file may yet be written or mended before the node runs.
      output.setWarningMessage(String.valueOf(e.getMessage()));
    }
  }

  private static void execute(ExecuteInput input, ExecuteOutput output)
      throws CanceledExecutionException {
    LandmarkReaderParameters parameters = input.getParameters();
    List<BufferedDataTable> tables =
        TableRunner.execute(
            input,
            output,
            (table, host) ->
                table
                    .map(rows -> parameters.longForm().read(rows))
                    .orElseGet(() -> parameters.files().read(host))
                    .outcome());
    output.setOutData(
        0, Wireframes.attach(tables.get(0), tables.get(1), input.getExecutionContext()));
  }
}
