package io.geodesica.knime.node.curvature;

import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.LiveMessage;
import io.geodesica.knime.dialog.Names;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Tells which plane is measured while the user chooses no columns for it. */
final class PlaneNote extends LiveMessage<SectionalCurvatureParameters> {
  PlaneNote() {
    super(SectionalCurvatureParameters::new);
  }

  @Override
  protected void watch(Watcher<SectionalCurvatureParameters> watcher) {
    watcher.watch(
        SectionalCurvatureParameters.SourceReference.class,
        (parameters, value) -> parameters.plane = value);
  }

  @Override
  protected Message message(SectionalCurvatureParameters parameters, NodeParametersInput input) {
    Connected connected = new Connected(input);
    if (connected.hasModelInsteadOfTable()) {
      return note("The model's plane", "That of its first two components, at its base point.");
    }
    List<List<String>> vectors = connected.vectorColumns();
    return parameters.plane == SectionalCurvatureParameters.Source.AUTOMATIC && vectors.size() > 1
        ? note(
            "Two vectors",
            "The plane of "
                + Names.shortList(vectors.get(0))
                + " and "
                + Names.shortList(vectors.get(1))
                + " in each row.")
        : note("All planes", "The least and the greatest curvature at each point.");
  }

  private static Message note(String title, String text) {
    return new Message(title, text, MessageType.INFO);
  }
}
