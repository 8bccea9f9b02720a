package io.geodesica.manifold.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Columns that spell a point's coordinates between one prefix and one suffix, as Dxx to Dzz do, or
 * lat_deg and lon_deg.
 *
 * @param bare whether it has neither prefix nor suffix
 */
record Family(List<String> columns, boolean bare) {
  /** Shorter words, such as x, say too little when the names have nothing else in common. */
  private static final int TELLING_WORD = 3;

  /** The families of the first spelling that has any, in the order of the columns. */
  static List<Family> among(List<String> columns, List<List<String>> spellings) {
    // One letter is found in too many names, so a single coordinate has no family.
    if (spellings.get(0).size() == 1) {
      return List.of();
    }
    List<Map<String, String>> indices =
        List.of(index(columns, ColumnNames::key), index(columns, ColumnNames::unpaddedKey));
    for (List<String> spelling : spellings) {
      List<String> cores = spelling.stream().map(ColumnNames::key).toList();
      for (Map<String, String> index : indices) {
        List<Family> families = byAffixes(cores, index);
        if (!families.isEmpty()) {
          return families;
        }
      }
      Optional<Family> family = byWords(cores, columns);
      if (family.isPresent()) {
        return List.of(family.get());
      }
    }
    return List.of();
  }

  boolean holds(List<String> others) {
    return new HashSet<>(columns).containsAll(others);
  }

  /** Whether more names follow the same pattern, so that these are only part of a larger point. */
  static boolean goesOn(List<String> cores, String prefix, String suffix, Set<String> names) {
    if (names.size() == cores.size()) {
      return false;
    }
    Set<String> members = new HashSet<>(cores);
    Set<String> forms = cores.stream().map(ColumnNames::form).collect(Collectors.toSet());
    return names.stream()
        .filter(name -> name.length() > prefix.length() + suffix.length())
        .filter(name -> name.startsWith(prefix) && name.endsWith(suffix))
        .map(name -> name.substring(prefix.length(), name.length() - suffix.length()))
        .anyMatch(core -> !members.contains(core) && forms.contains(ColumnNames.form(core)));
  }

  private static List<Family> byAffixes(List<String> cores, Map<String, String> index) {
    List<Family> families = new ArrayList<>();
    Set<String> free = new HashSet<>(index.keySet());
    String first = cores.get(0);
    for (String key : index.keySet()) {
      for (int at = key.indexOf(first); at >= 0; at = key.indexOf(first, at + 1)) {
        String prefix = key.substring(0, at);
        String suffix = key.substring(at + first.length());
        if (!splitsNumber(key, at)
            && !splitsNumber(key, at + first.length())
            && cores.stream().allMatch(core -> free.contains(prefix + core + suffix))
            && !goesOn(cores, prefix, suffix, index.keySet())) {
          List<String> keys = cores.stream().map(core -> prefix + core + suffix).toList();
          keys.forEach(free::remove);
          families.add(
              new Family(
                  keys.stream().map(k -> index.getOrDefault(k, k)).toList(), key.equals(first)));
        }
      }
    }
    return families;
  }

  /**
   * The family, if there is just one, whose names merely have their words, as "Latitude (N)" has.
   */
  private static Optional<Family> byWords(List<String> cores, List<String> columns) {
    List<String> found = new ArrayList<>();
    for (String core : cores) {
      if (core.length() < TELLING_WORD || !core.chars().allMatch(Character::isLetter)) {
        return Optional.empty();
      }
      List<String> having =
          columns.stream().filter(c -> ColumnNames.words(c).contains(core)).toList();
      if (having.size() != 1 || found.containsAll(having)) {
        return Optional.empty();
      }
      found.addAll(having);
    }
    return Optional.of(new Family(found, false));
  }

  /** The columns by key. Two with one key cannot be told apart, so neither is listed. */
  private static Map<String, String> index(List<String> columns, UnaryOperator<String> keyOf) {
    Map<String, String> index = new LinkedHashMap<>();
    Set<String> repeated = new HashSet<>();
    for (String column : columns) {
      String key = keyOf.apply(column);
      if (index.put(key, column) != null) {
        repeated.add(key);
      }
    }
    index.keySet().removeAll(repeated);
    return index;
  }

  /** Whether a cut here would part the digits of 12, or the indices of 1_2. */
  private static boolean splitsNumber(String key, int at) {
    return at > 0
        && at < key.length()
        && !Character.isLetter(key.charAt(at - 1))
        && !Character.isLetter(key.charAt(at));
  }
}
