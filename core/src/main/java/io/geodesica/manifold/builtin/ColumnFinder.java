package io.geodesica.manifold.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a point's columns by their names. A family is a set of columns that spell the coordinates
 * between one prefix and one suffix, as Dxx to Dzz or lat_deg and lon_deg do.
 */
final class ColumnFinder {
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern NEEDLESS_BREAK = Pattern.compile("(?<!\\d)_|_(?!\\d)");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
  private static final Pattern LONG_FORM = Pattern.compile("(?<=lat)itude|(?<=lon)g(itude)?");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern AXIS = Pattern.compile("[xyz]");

  /** The columns that no factor has taken, in the table's order. */
  private final List<String> free;

  private ColumnFinder(List<String> columns) {
    free = new ArrayList<>(columns);
  }

  /** Factors that have no family take the remaining columns in turn, if those are just enough. */
  static Optional<List<String>> find(BuiltInManifold manifold, List<String> columns) {
    List<String> own = manifold.coordinates();
    if (Set.copyOf(columns).containsAll(own)
        && (own.stream().noneMatch(name -> NUMBER.matcher(name).find())
            || !continues(own, "", "", Set.copyOf(columns)))) {
      return Optional.of(own);
    }
    List<BuiltInManifold> factors = manifold.factors();
    ColumnFinder finder = new ColumnFinder(columns);
    Map<Integer, List<String>> named = finder.takeFamilies(factors);
    int unnamed = own.size() - (columns.size() - finder.free.size());
    if (unnamed > 0 && unnamed != finder.free.size()) {
      return Optional.empty();
    }
    List<String> found = new ArrayList<>();
    for (int i = 0, next = 0; i < factors.size(); i++) {
      List<String> part = named.get(i);
      if (part == null) {
        part = finder.free.subList(next, next + factors.get(i).coordinates().size());
        next += part.size();
        if (hasMisplacedWord(factors.get(i), part)) {
          return Optional.empty();
        }
      }
      found.addAll(part);
    }
    return Optional.of(List.copyOf(found));
  }

  /** Whether, within some factor, the names speak for another order. */
  static boolean isOutOfOrder(BuiltInManifold manifold, List<String> columns) {
    List<BuiltInManifold> factors = manifold.factors();
    Blocks blocks = new Blocks(factors, factor -> factor.coordinates().size());
    return IntStream.range(0, factors.size())
        .anyMatch(
            i -> {
              List<String> part = blocks.part(columns, i);
              return !find(factors.get(i), part).equals(Optional.of(part));
            });
  }

  /** Whether some column's name has a word that matches the pattern. */
  static boolean mention(List<String> columns, String pattern) {
    return columns.stream()
        .flatMap(ColumnFinder::words)
        .anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /** Factors with the same spellings take their families in the table's order. */
  private Map<Integer, List<String>> takeFamilies(List<BuiltInManifold> factors) {
    Map<List<List<String>>, List<Integer>> alike = new LinkedHashMap<>();
    // Wide factors go first, since x, y and z are also part of a quaternion's family.
    IntStream.range(0, factors.size())
        .boxed()
        .sorted(Comparator.comparingInt(i -> -factors.get(i).coordinates().size()))
        .forEach(
            i -> alike.computeIfAbsent(factors.get(i).spellings(), k -> new ArrayList<>()).add(i));
    Map<Integer, List<String>> named = new HashMap<>();
    alike.forEach(
        (spellings, members) -> {
          List<List<String>> families = families(spellings);
          if (families.size() == members.size()) {
            for (int i = 0; i < families.size(); i++) {
              named.put(members.get(i), families.get(i));
              free.removeAll(Set.copyOf(families.get(i)));
            }
          }
        });
    return named;
  }

  /** The families of the first spelling that has any. */
  private List<List<String>> families(List<List<String>> spellings) {
    // One letter is found in too many names, so a single coordinate has no family.
    if (spellings.get(0).size() > 1) {
      List<Map<String, String>> indices =
          List.of(
              index(ColumnFinder::key),
              index(name -> LEADING_ZEROS.matcher(key(name)).replaceAll("")));
      for (List<String> spelling : spellings) {
        List<String> cores = spelling.stream().map(ColumnFinder::key).toList();
        for (Map<String, String> index : indices) {
          List<List<String>> families = families(cores, index);
          if (!families.isEmpty()) {
            return families;
          }
        }
        List<List<String>> byWords = byWords(cores);
        if (!byWords.isEmpty()) {
          return byWords;
        }
      }
    }
    return List.of();
  }

  private static List<List<String>> families(List<String> cores, Map<String, String> index) {
    List<List<String>> families = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    String first = cores.get(0);
    for (String key : index.keySet()) {
      for (int at = key.indexOf(first); at >= 0; at = key.indexOf(first, at + 1)) {
        int end = at + first.length();
        String prefix = key.substring(0, at);
        String suffix = key.substring(end);
        if (!splitsNumber(key, at)
            && !splitsNumber(key, end)
            && cores.stream()
                .map(c -> prefix + c + suffix)
                .allMatch(k -> index.containsKey(k) && !taken.contains(k))
            && !continues(cores, prefix, suffix, index.keySet())) {
          List<String> keys = cores.stream().map(core -> prefix + core + suffix).toList();
          taken.addAll(keys);
          families.add(keys.stream().map(k -> index.getOrDefault(k, k)).toList());
        }
      }
    }
    return families;
  }

  /** The one family, if any, in which each name merely has its word, as "Latitude (N)" has. */
  private List<List<String>> byWords(List<String> cores) {
    List<String> family = new ArrayList<>();
    for (String core : cores) {
      List<String> having =
          core.length() < 3
              ? List.of()
              : free.stream().filter(c -> words(c).anyMatch(core::equals)).toList();
      if (having.size() != 1 || family.containsAll(having)) {
        return List.of();
      }
      family.addAll(having);
    }
    return List.of(family);
  }

  /** The free columns by key. Two with one key cannot be told apart, so neither is listed. */
  private Map<String, String> index(UnaryOperator<String> key) {
    Map<String, String> index = new LinkedHashMap<>();
    Set<String> repeated = new HashSet<>();
    for (String column : free) {
      if (index.put(key.apply(column), column) != null) {
        repeated.add(key.apply(column));
      }
    }
    index.keySet().removeAll(repeated);
    return index;
  }

  /** Whether the family goes on, so that these would be only some of a larger point's columns. */
  private static boolean continues(
      List<String> cores, String prefix, String suffix, Set<String> names) {
    Set<String> members = Set.copyOf(cores);
    Set<String> forms = cores.stream().map(ColumnFinder::form).collect(Collectors.toSet());
    return names.stream()
        .filter(n -> n.length() > prefix.length() + suffix.length())
        .filter(n -> n.startsWith(prefix) && n.endsWith(suffix))
        .map(n -> n.substring(prefix.length(), n.length() - suffix.length()))
        .anyMatch(core -> !members.contains(core) && forms.contains(form(core)));
  }

  private static boolean hasMisplacedWord(BuiltInManifold factor, List<String> columns) {
    for (List<String> spelling : factor.spellings()) {
      List<String> cores = spelling.stream().map(ColumnFinder::key).toList();
      Set<String> all = Set.copyOf(cores);
      for (int i = 0; i < columns.size(); i++) {
        List<String> words = words(columns.get(i)).toList();
        if (!words.contains(cores.get(i)) && words.stream().anyMatch(all::contains)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean splitsNumber(String key, int at) {
    return at > 0
        && at < key.length()
        && Character.isDigit(key.charAt(at - 1))
        && Character.isDigit(key.charAt(at));
  }

  /** What the members of a family have in common. */
  private static String form(String core) {
    return AXIS.matcher(NUMBER.matcher(core).replaceAll("0")).replaceAll("x");
  }

  /** A name in lower case, with no punctuation but an underscore between two numbers. */
  private static String key(String name) {
    String plain = PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("_");
    return NEEDLESS_BREAK
        .matcher(LONG_FORM.matcher(plain.replace("lng", "lon")).replaceAll(""))
        .replaceAll("");
  }

  private static Stream<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).map(ColumnFinder::key);
  }
}
