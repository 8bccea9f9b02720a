package io.geodesica.landmarks.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A specimen as its file has it.
 *
 * @param place the file, and the line if it has several specimens
 * @param id empty if the file gives none
 * @param labels by their names, in the file's order
 * @param coordinates those of the landmarks and then of the curves' points, in the final unit
 * @param curves the number of points on each
 * @param names one for each point, or none
 * @param scale the SCALE by which the coordinates were multiplied
 */
@SuppressWarnings("ArrayRecordComponent")
record Specimen(
    String place,
    String id,
    Map<String, String> labels,
    int axes,
    double[] coordinates,
    List<Integer> curves,
    List<String> names,
    OptionalDouble scale) {
  static final int MOST_POINTS = 30_000;
  static final int MOST_LABELS = 1_000;

  /** One with landmarks alone. */
  Specimen(String place, String id, Map<String, String> labels, int axes, double[] coordinates) {
    this(place, id, labels, axes, coordinates, List.of(), List.of(), OptionalDouble.empty());
  }

  int points() {
    return coordinates.length / axes;
  }

  /** The number of points that are on no curve. */
  int landmarks() {
    return points() - curves.stream().mapToInt(Integer::intValue).sum();
  }

  Specimen identified(String newId, Map<String, String> newLabels) {
    return new Specimen(place, newId, newLabels, axes, coordinates, curves, names, scale);
  }

  Specimen withScaleAsLabel() {
    Map<String, String> more = new LinkedHashMap<>(labels);
    scale.ifPresent(value -> more.putIfAbsent("Scale", String.valueOf(value)));
    return identified(id, more);
  }
}
