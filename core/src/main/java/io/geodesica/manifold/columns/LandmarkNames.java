package io.geodesica.manifold.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** What people call the coordinates of landmarks. */
public final class LandmarkNames {
  private static final List<String> AXES = Names.axes(3);

  /** What pose trackers write beside each point. */
  private static final Set<String> RATINGS =
      Set.of("likelihood", "confidence", "conf", "score", "prob", "probability", "visibility");

  private LandmarkNames() {}

  /** The names x1, y1, x2 and so on. */
  public static List<String> numbered(int landmarks, int axes) {
    return spelled(1, landmarks, axes, true);
  }

  public static List<List<String>> spellings(int landmarks, int axes) {
    return Names.orNumbered(
        landmarks * axes,
        List.of(
            spelled(1, landmarks, axes, true),
            spelled(0, landmarks, axes, true),
            spelled(1, landmarks, axes, false),
            spelled(0, landmarks, axes, false)));
  }

  /** Whether these columns, taken in turn, are not the coordinates of landmarks on so many axes. */
  public static boolean contradict(List<String> columns, int axes) {
    return tellOtherAxes(columns, axes)
        || columns.stream()
            .map(ColumnNames::words)
            .flatMap(List::stream)
            .anyMatch(RATINGS::contains)
        || NamedLandmarks.among(columns).filter(named -> misfit(named, columns, axes)).isPresent();
  }

  /** One pair of names may be chance, but a plain x and y are the only point of their row. */
  private static boolean misfit(NamedLandmarks named, List<String> columns, int axes) {
    return named.count() == 1
        ? ColumnNames.key(named.columns().get(0)).equals("x")
        : named.axes() != axes || !standInTurn(named, columns) || hasStranger(named, columns);
  }

  /** Whether a column that is named for no axis, such as an age, stands among the landmarks. */
  private static boolean hasStranger(NamedLandmarks named, List<String> columns) {
    Set<String> paired = Set.copyOf(named.columns());
    return columns.stream().anyMatch(column -> !paired.contains(column) && axis(column) < 0);
  }

  /** Whether each landmark's columns stand together, where a landmark begins. */
  private static boolean standInTurn(NamedLandmarks named, List<String> columns) {
    Map<String, Integer> landmarks = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      landmarks.put(columns.get(i), i / named.axes());
    }
    List<Integer> places = named.columns().stream().map(landmarks::get).toList();
    return IntStream.range(0, places.size())
        .allMatch(i -> places.get(i).equals(places.get(i - i % named.axes())));
  }

  /**
   * Whether every column is named for an axis, as nose_x and Sy are, but not for so many in turn.
   */
  private static boolean tellOtherAxes(List<String> columns, int axes) {
    int[] named = columns.stream().mapToInt(LandmarkNames::axis).toArray();
    // X1 to X12 are how R names any columns.
    return Arrays.stream(named).allMatch(axis -> axis >= 0)
        && Arrays.stream(named).distinct().count() > 1
        && !repeats(named, axes);
  }

  /**
   * Any order of axes will do that is the same for all landmarks, since no distance depends on it.
   */
  private static boolean repeats(int[] named, int axes) {
    return Arrays.stream(named, 0, axes).distinct().count() == axes
        && IntStream.range(0, named.length).allMatch(i -> named[i] == named[i % axes]);
  }

  /** The axis that is a word of the name or else its last letter, or -1. */
  private static int axis(String column) {
    String key = ColumnNames.key(column);
    List<String> words = ColumnNames.words(column).stream().filter(AXES::contains).toList();
    return AXES.indexOf(
        words.size() == 1 ? words.get(0) : key.substring(Math.max(0, key.length() - 1)));
  }

  private static List<String> spelled(int first, int landmarks, int axes, boolean axisFirst) {
    return Names.numbered("", first, landmarks).stream()
        .flatMap(
            number ->
                Names.axes(axes).stream().map(axis -> axisFirst ? axis + number : number + axis))
        .toList();
  }
}
