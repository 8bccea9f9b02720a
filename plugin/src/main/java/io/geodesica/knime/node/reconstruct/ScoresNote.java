package io.geodesica.knime.node.reconstruct;

import io.geodesica.analysis.ModelSpec;
import io.geodesica.analysis.PgaReconstructAnalysis;
import io.geodesica.knime.adapter.Inputs;
import io.geodesica.knime.dialog.Connected;
import io.geodesica.knime.dialog.LiveMessage;
import io.geodesica.knime.dialog.Names;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;

/** Shows where each component's score is read from. */
final class ScoresNote extends LiveMessage<PgaReconstructParameters> {
  ScoresNote() {
    super(PgaReconstructParameters::new);
  }

  @Override
  protected void watch(Watcher<PgaReconstructParameters> watcher) {
    watcher.watch(
        PgaReconstructParameters.ScoresReference.class,
        (parameters, value) -> parameters.scores = value);
  }

  @Override
  protected Message message(PgaReconstructParameters parameters, NodeParametersInput input) {
    Connected connected = new Connected(input);
    ModelSpec model = connected.model().orElseThrow(() -> Connected.waitingFor("first", "model"));
    if (!connected.has(Inputs.POINTS_PORT)) {
      return new Message(
          "Modes only",
          "The node gives points along each component. To turn scores into points, connect a table of them.",
          MessageType.INFO);
    }
    connected.requireTable();
    List<String> columns =
        new PgaReconstructAnalysis(List.of(parameters.scores), parameters.unusableRows)
            .columns(model, connected.columns());
    List<String> pairs =
        IntStream.range(0, columns.size())
            .mapToObj(k -> "component " + (k + 1) + " from '" + columns.get(k) + "'")
            .toList();
    return new Message("Scores", Names.shortList(pairs), MessageType.INFO);
  }
}
