package io.geodesica.knime.port;

import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** A port's view that shows its stored text. */
final class TextView {
  private TextView() {}

  static JComponent[] of(String title, String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    JComponent view = new JScrollPane(area);
    view.setName(title);
    return new JComponent[] {view};
  }
}
