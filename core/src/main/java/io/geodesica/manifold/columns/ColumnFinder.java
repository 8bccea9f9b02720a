package io.geodesica.manifold.columns;

import io.geodesica.manifold.algebra.Blocks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a point's columns. Each factor takes its {@link Family}, and those that have none take the
 * remaining columns in turn, if there are just enough.
 */
public final class ColumnFinder {
  /**
   * A way to read the table.
   *
   * @param named how many of the columns were found by name
   */
  private record Reading(List<String> columns, int named) {}

  private ColumnFinder() {}

  /** The reading that owes most to the names, in any of a manifold's formats. */
  public static Optional<List<String>> find(List<? extends Naming> formats, List<String> columns) {
    return formats.stream()
        .flatMap(format -> read(format, columns).stream())
        .max(
            Comparator.comparingInt(Reading::named)
                .thenComparingInt(reading -> reading.columns.size()))
        .map(Reading::columns);
  }

  /** Whether, within some factor, the names speak for another order. */
  public static boolean isOutOfOrder(Naming manifold, List<String> columns) {
    List<? extends Naming> factors = manifold.parts();
    Blocks blocks = Blocks.of(factors, factor -> factor.coordinates().size());
    for (int i = 0; i < factors.size(); i++) {
      List<String> part = blocks.part(columns, i);
      if (read(factors.get(i), part).filter(reading -> reading.columns.equals(part)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether some of these columns have the names of one of these spellings. */
  public static boolean spells(List<String> columns, List<List<String>> spellings) {
    return !spellings.isEmpty() && !Family.among(columns, spellings).isEmpty();
  }

  private static Optional<Reading> read(Naming manifold, List<String> columns) {
    List<String> own = manifold.coordinates();
    if (columns.size() < own.size()) {
      return Optional.empty();
    }
    if (own.equals(columns) || hasOwnNames(own, new HashSet<>(columns))) {
      return Optional.of(new Reading(own, own.size()));
    }
    List<? extends Naming> factors = manifold.parts();
    List<String> free = new ArrayList<>(columns);
    Map<Integer, List<String>> families = takeFamilies(factors, free);
    int named = columns.size() - free.size();
    if (named < own.size() && columns.size() != own.size()) {
      return Optional.empty();
    }
    List<String> found = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < factors.size(); i++) {
      List<String> part = families.get(i);
      if (part == null) {
        part = free.subList(next, next + factors.get(i).coordinates().size());
        next += part.size();
        if (contradicts(factors.get(i), part)) {
          return Optional.empty();
        }
      }
      found.addAll(part);
    }
    return Optional.of(new Reading(List.copyOf(found), named));
  }

  /** x and y are the plane's even beside z, but x1 to y8 are not a shape's beside x9. */
  private static boolean hasOwnNames(List<String> own, Set<String> columns) {
    return columns.containsAll(own)
        && (own.get(0).chars().noneMatch(Character::isDigit)
            || !Family.goesOn(own, "", "", columns));
  }

  /** Factors with the same spellings take their families in the table's order. */
  private static Map<Integer, List<String>> takeFamilies(
      List<? extends Naming> factors, List<String> free) {
    Map<Integer, List<String>> taken = new HashMap<>();
    for (List<Integer> members : alike(factors)) {
      List<Family> all = candidates(factors.get(members.get(0)), members.size() == 1, free);
      List<Family> families =
          all.size() > members.size() ? all.stream().filter(Family::bare).toList() : all;
      if (families.size() == members.size()) {
        for (int i = 0; i < families.size(); i++) {
          taken.put(members.get(i), families.get(i).columns());
          free.removeAll(new HashSet<>(families.get(i).columns()));
        }
      }
    }
    return taken;
  }

  /** The factors' indices, grouped by their spellings. */
  private static Collection<List<Integer>> alike(List<? extends Naming> factors) {
    if (factors.size() == 1) {
      // Comparing spellings would spell them all.
      return List.of(List.of(0));
    }
    Map<List<List<String>>, List<Integer>> alike = new LinkedHashMap<>();
    // Wide factors go first, since x, y and z are also part of a quaternion's family.
    IntStream.range(0, factors.size())
        .boxed()
        .sorted(Comparator.comparingInt(i -> -factors.get(i).coordinates().size()))
        .forEach(
            i -> alike.computeIfAbsent(factors.get(i).spellings(), k -> new ArrayList<>()).add(i));
    return alike.values();
  }

  private static List<Family> candidates(Naming factor, boolean alone, List<String> free) {
    if (alone && factor.isUsersOwn() && new HashSet<>(free).containsAll(factor.coordinates())) {
      return List.of(new Family(factor.coordinates(), true));
    }
    List<Family> spelled =
        Family.among(free, factor.spellings()).stream()
            .filter(family -> !factor.isContradictedBy(family.columns()))
            .toList();
    // A spelling knows the order, but may have found other columns that are merely numbered.
    return factor
        .pair(free)
        .filter(paired -> alone && spelled.stream().noneMatch(family -> family.holds(paired)))
        .map(paired -> List.of(new Family(paired, false)))
        .orElse(spelled);
  }

  /** Whether some column is named for another coordinate than the one that it would hold. */
  private static boolean contradicts(Naming factor, List<String> columns) {
    List<List<String>> words = columns.stream().map(ColumnNames::words).toList();
    List<List<String>> spellings = new ArrayList<>(factor.spellings());
    spellings.add(factor.coordinates());
    for (List<String> spelling : spellings) {
      List<String> cores = spelling.stream().map(ColumnNames::key).toList();
      Set<String> all = new HashSet<>(cores);
      for (int i = 0; i < columns.size(); i++) {
        List<String> said = new ArrayList<>(words.get(i));
        said.add(ColumnNames.key(columns.get(i)));
        if (!said.contains(cores.get(i)) && said.stream().anyMatch(all::contains)) {
          return true;
        }
      }
    }
    return factor.isContradictedBy(columns);
  }
}
