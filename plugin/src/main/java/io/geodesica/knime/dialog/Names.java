package io.geodesica.knime.dialog;

import java.util.List;

/** Lists names in a dialog's message. */
public final class Names {
  private static final int MOST_SHOWN = 12;

  private Names() {}

  public static String shortList(List<String> items) {
    return items.size() <= MOST_SHOWN
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_SHOWN / 2))
            + " and "
            + (items.size() - MOST_SHOWN / 2)
            + " more";
  }
}
