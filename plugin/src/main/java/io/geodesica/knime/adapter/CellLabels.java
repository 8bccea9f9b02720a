package io.geodesica.knime.adapter;

import java.util.HashMap;
import java.util.Map;
import org.knime.core.data.DataCell;

/** Gives cells that differ different texts. KNIME prints only the start of a vector, for one. */
final class CellLabels {
  private final Map<DataCell, String> labels = new HashMap<>();

  /** For each text that is in use, how many cells have asked for it. */
  private final Map<String, Integer> uses = new HashMap<>();

  String of(DataCell cell) {
    return labels.computeIfAbsent(cell, unused -> free(cell.toString()));
  }

  private String free(String text) {
    int use = uses.merge(text, 1, Integer::sum);
    return use == 1 ? text : free(text + " (#" + use + ")");
  }
}
