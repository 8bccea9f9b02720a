package io.geodesica.knime.node.reader;

import io.geodesica.knime.dialog.LiveMessage;
import io.geodesica.knime.node.reader.LandmarkReaderParameters.CurvesReference;
import io.geodesica.knime.node.reader.LandmarkReaderParameters.DimensionsReference;
import io.geodesica.knime.node.reader.LandmarkReaderParameters.FileReference;
import io.geodesica.knime.node.reader.LandmarkReaderParameters.WholeFolderReference;
import io.geodesica.landmarks.files.SpecimenTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Shows what the file holds, since Manifold Definition will ask for the number of landmarks. */
final class Preview extends LiveMessage<LandmarkReaderParameters> {
  Preview() {
    super(LandmarkReaderParameters::new);
  }

  @Override
  protected void watch(Watcher<LandmarkReaderParameters> watcher) {
    watcher.watch(FileReference.class, (parameters, value) -> parameters.file = value);
    watcher.watch(
        WholeFolderReference.class, (parameters, value) -> parameters.wholeFolder = value);
    watcher.watch(CurvesReference.class, (parameters, value) -> parameters.curves = value);
    watcher.watch(DimensionsReference.class, (parameters, value) -> parameters.dimensions = value);
  }

  @Override
  protected Message message(LandmarkReaderParameters parameters, NodeParametersInput input) {
    String text =
        parameters
            .files()
            .preview()
            .map(SpecimenTable::description)
            .orElse("The input is large or on a server, so it is read only when the node runs.");
    return new Message("Content", text, MessageType.INFO);
  }
}
