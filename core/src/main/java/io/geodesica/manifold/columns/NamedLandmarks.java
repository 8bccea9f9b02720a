package io.geodesica.manifold.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Columns whose names differ only in an axis, as nose_x and nose_y do, or Sx, Sy and Sz. They may
 * stand in any order and among others, such as likelihoods.
 *
 * @param columns landmark by landmark, in the order in which these first appear
 * @param unpaired those that are plainly named for an axis, but lack a partner
 */
public record NamedLandmarks(List<String> columns, int axes, List<String> unpaired) {
  /** The axis as a word of its own, which may also begin or end at a change of case. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<!\\p{L})[xyz](?!\\p{Ll})|(?<!\\p{Lu})[XYZ](?!\\p{L})|(?<!\\p{L})[XYZ](?=\\p{Lu}\\p{Ll})");

  private static final Pattern LAST_LETTER = Pattern.compile("(?i)[xyz](?=\\P{L}*+$)");
  private static final Pattern FIRST_LETTER = Pattern.compile("(?i)^[xyz]");

  /** The landmarks, in space if any has a z. */
  public static Optional<NamedLandmarks> among(List<String> columns) {
    return Stream.of(WORD, LAST_LETTER, FIRST_LETTER)
        .map(axis -> of(byLandmark(columns, axis), axis.equals(WORD)))
        .filter(found -> found.count() > 0)
        .max(Comparator.comparingInt(found -> found.columns.size()));
  }

  public int count() {
    return columns.size() / axes;
  }

  /** The columns by what their names have beside the axis, and then by that. */
  private static Map<String, Map<String, String>> byLandmark(List<String> columns, Pattern axis) {
    Map<String, Map<String, String>> landmarks = new LinkedHashMap<>();
    Set<String> repeated = new HashSet<>();
    for (String column : columns) {
      // Of several, the last is the axis, as in x_ray_y.
      Optional<MatchResult> found = axis.matcher(column).results().reduce((first, last) -> last);
      if (found.isPresent()) {
        MatchResult at = found.get();
        String rest = column.substring(0, at.start()) + " " + column.substring(at.end());
        Map<String, String> own = landmarks.computeIfAbsent(rest, unused -> new TreeMap<>());
        if (own.put(at.group().toLowerCase(Locale.ROOT), column) != null) {
          repeated.add(rest);
        }
      }
    }
    landmarks.keySet().removeAll(repeated);
    return landmarks;
  }

  /** A lone letter tells only as a word, since sex and body end as axes do. */
  private static NamedLandmarks of(Map<String, Map<String, String>> landmarks, boolean byWords) {
    boolean inSpace = landmarks.values().stream().anyMatch(own -> own.size() == 3);
    List<String> axes = Names.axes(inSpace ? 3 : 2);
    List<String> columns = new ArrayList<>();
    List<String> unpaired = new ArrayList<>();
    for (Map<String, String> own : landmarks.values()) {
      if (own.keySet().containsAll(axes)) {
        axes.forEach(axis -> columns.add(own.getOrDefault(axis, axis)));
      } else if (byWords || own.size() > 1) {
        unpaired.addAll(own.values());
      }
    }
    return new NamedLandmarks(List.copyOf(columns), axes.size(), List.copyOf(unpaired));
  }
}
