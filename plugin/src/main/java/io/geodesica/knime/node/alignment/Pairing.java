package io.geodesica.knime.node.alignment;

import io.geodesica.knime.adapter.TableRunner;
import io.geodesica.knime.adapter.TableSpecs;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.LiveMessage;
import io.geodesica.knime.node.alignment.LandmarkAlignmentParameters.DimensionsReference;
import io.geodesica.knime.node.alignment.LandmarkAlignmentParameters.SelectReference;
import io.geodesica.knime.node.alignment.LandmarkAlignmentParameters.SelectedReference;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Shows which columns are read, and as how many landmarks. */
final class Pairing extends LiveMessage<LandmarkAlignmentParameters> {
  Pairing() {
    super(LandmarkAlignmentParameters::new);
  }

  @Override
  protected void watch(Watcher<LandmarkAlignmentParameters> watcher) {
    watcher.watch(SelectReference.class, (parameters, value) -> parameters.select = value);
    watcher.watch(SelectedReference.class, (parameters, value) -> parameters.selected = value);
    watcher.watch(DimensionsReference.class, (parameters, value) -> parameters.dimensions = value);
  }

  @Override
  protected Message message(LandmarkAlignmentParameters parameters, NodeParametersInput input) {
    DataTableSpec table =
        input
            .getInTableSpec(TableRunner.PORT)
            .orElseThrow(() -> Connected.waitingFor("only", "table"));
    String text = parameters.alignment().landmarks(TableSpecs.columns(table)).description();
    return new Message("Landmarks", text, MessageType.INFO);
  }
}
