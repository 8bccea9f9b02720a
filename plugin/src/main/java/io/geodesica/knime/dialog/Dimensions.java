package io.geodesica.knime.dialog;

import org.knime.node.parameters.widget.choices.Label;

/** How many coordinates a landmark has. */
public enum Dimensions {
  @Label("Automatic")
  AUTOMATIC(0),
  @Label("2-D")
  TWO(2),
  @Label("3-D")
  THREE(3);

  /** 0 if the input must tell. */
  public final int axes;

  Dimensions(int axes) {
    this.axes = axes;
  }
}
