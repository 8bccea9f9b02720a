package io.geodesica.analysis.anova;

import io.geodesica.analysis.design.Design;
import io.geodesica.analysis.design.Group;
import io.geodesica.analysis.design.Term;
import io.geodesica.analysis.messages.Words;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Centre;
import io.geodesica.statistics.RowFailures;
import io.geodesica.statistics.Sample;
import io.geodesica.statistics.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The groups of a term that has only factors, each with its own Karcher mean. */
public record Grouping(Term term, List<Member> members) {
  /**
   * One group.
   *
   * @param centre empty if no point is found that reaches all its rows
   */
  public record Member(Group group, Optional<Centre> centre) {
    int size() {
      return group.rows().length;
    }
  }

  /** That of each such term but the blocks, whose levels nobody compares. */
  public static List<Grouping> all(Study study, Work work) {
    Design design = study.design();
    List<Term> terms =
        design.terms().stream()
            .filter(term -> term.isGrouping() && !design.isBlocks(term))
            .toList();
    return IntStream.range(0, terms.size())
        .mapToObj(i -> of(terms.get(i), study, work.step(i, terms.size())))
        .toList();
  }

  private static Grouping of(Term term, Study study, Work work) {
    List<Group> groups = study.design().groups(term);
    List<Member> members = new ArrayList<>();
    for (Group group : groups) {
      Sample sample = study.logs().sample().of(group.rows());
      members.add(new Member(group, mean(sample, work.step(members.size(), groups.size()))));
    }
    Grouping grouping = new Grouping(term, members);
    grouping
        .names(member -> member.size() == 1)
        .map(
            "In %s only one row: little can be said of such a group. Merge it with another, or leave it out."
                ::formatted)
        .ifPresent(study.warnings()::add);
    grouping
        .names(member -> member.centre.map(Centre::verdict).filter(Verdict::isCertain).isEmpty())
        .map(
            "In %s no well determined mean, so the distances from it are in doubt. Look for outliers or clusters."
                ::formatted)
        .ifPresent(study.warnings()::add);
    return grouping;
  }

  private static Optional<Centre> mean(Sample sample, Work work) {
    try {
      return Optional.of(Centre.mean(sample, work));
    } catch (RowFailures | GeometryException e) {
      return Optional.empty();
    }
  }

  /** Such as "the term 'site', the group 'a' has". */
  private Optional<String> names(Predicate<Member> which) {
    List<String> names = members.stream().filter(which).map(member -> member.group.name()).toList();
    return Optional.of(
            (names.size() == 1
                    ? "the term '%s', the group %s has"
                    : "the term '%s', the groups %s each have")
                .formatted(term.name(), Words.list(names)))
        .filter(unused -> !names.isEmpty());
  }
}
