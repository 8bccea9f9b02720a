package io.geodesica.knime.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.geodesica.knime.port.ViewPort;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ExecuteOutput;

class ViewsTest {
  private final List<Object> received = new ArrayList<>();

  @Test
  void reportThatFailsOnlyAddsAWarning() {
    keepFailing(new IllegalStateException("no surface"));
    assertThat(received).hasSize(2).startsWith(ViewPort.NONE);
    assertThat(received.get(1)).asString().containsSubsequence("Left out.", "view", "no surface");
  }

  @Test
  void cancelStillStopsTheNode() {
    assertThatThrownBy(() -> keepFailing(new CancellationException()))
        .isInstanceOf(CancellationException.class);
  }

  private void keepFailing(RuntimeException failure) {
    Views.keep(
        () -> {
          throw failure;
        },
        List.of("Left out."),
        new Recorder());
  }

  private final class Recorder implements ExecuteOutput {
    @Override
    @SafeVarargs
    public final <D extends PortObject> void setInternalData(D... data) {
      received.add(data[0]);
    }

    @Override
    public <D extends PortObject> void setOutData(int port, D data) {
      received.add(data);
    }

    @Override
    public void setWarningMessage(String message) {
      received.add(message);
    }
  }
}
