package io.geodesica.analysis.design;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that have the same level of each of some factors. */
@SuppressWarnings("ArrayRecordComponent")
public record Group(String name, int[] rows) {
  /** The groups that have rows, in the order of the levels. With no factors, all rows are one. */
  static List<Group> by(List<Observations> factors, int size) {
    List<Group> groups = List.of(new Group("", IntStream.range(0, size).toArray()));
    for (int i = 0; i < factors.size(); i++) {
      Observations factor = factors.get(i);
      String separator = i == 0 ? "" : ":";
      groups = groups.stream().flatMap(group -> group.split(factor, separator)).toList();
    }
    return groups;
  }

  private Stream<Group> split(Observations factor, String separator) {
    SortedMap<Double, IntStream.Builder> members = new TreeMap<>();
    for (int row : rows) {
      members.computeIfAbsent(factor.values()[row], unused -> IntStream.builder()).add(row);
    }
    return members.values().stream()
        .map(found -> found.build().toArray())
        .map(part -> new Group(name + separator + factor.level(part[0]), part));
  }
}
