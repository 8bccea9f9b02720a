package io.geodesica.analysis.anova;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.design.Design;
import io.geodesica.analysis.design.Term;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Anova;
import io.geodesica.statistics.Permutations;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each pair of a term's groups, tested by the ANOVA of their rows alone, so that a third group
 * cannot blur it. Holm's correction takes the pairs of one term as a family.
 */
public final class PairwiseTests {
  private static final int MOST_GROUPS = 30;
  private static final double USUAL_LEVEL = 0.05;

  private record Pair(
      Term term,
      Grouping.Member first,
      Grouping.Member second,
      OptionalDouble distance,
      Study.Test test) {}

  private final Study study;
  private final TermTests whole;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<OptionalDouble> adjusted = new ArrayList<>();

  public PairwiseTests(Study study, TermTests whole, List<Grouping> groupings, Work work) {
    this.study = study;
    this.whole = whole;
    for (int i = 0; i < groupings.size(); i++) {
      Grouping grouping = groupings.get(i);
      if (grouping.members().size() <= MOST_GROUPS) {
        add(grouping.term(), compare(grouping, work.step(i, groupings.size())));
      } else {
        study
            .warnings()
            .add(
                "The term '%s' has more than %s groups, so their pairs were not compared. To compare some, filter their rows."
                    .formatted(grouping.term().name(), MOST_GROUPS));
      }
    }
  }

  public static Layout layout() {
    return LayoutBuilder.table("pairwise")
        .add("Term", Column.Type.TEXT)
        .add("Group 1", Column.Type.TEXT)
        .add("Group 2", Column.Type.TEXT)
        .numbers("Distance", "F", "p", "Holm p")
        .build();
  }

  public ResultTable table() {
    return new ResultTable(
        layout(),
        pairs.size(),
        (sink, row) -> {
          Pair pair = pairs.get(row);
          sink.text(pair.term.name());
          sink.text(pair.first.group().name());
          sink.text(pair.second.group().name());
          Cells.number(sink, pair.distance);
          pair.test.write(sink);
          Cells.number(sink, adjusted.get(row));
        });
  }

  private List<Pair> compare(Grouping grouping, Work work) {
    Term term = grouping.term();
    List<Term> terms = study.design().terms();
    // Terms that share a column with this one would explain a pair's difference away, so they wait.
    List<Term> before =
        terms.stream().limit(terms.indexOf(term)).filter(other -> !other.overlaps(term)).toList();
    List<Term> order =
        Stream.of(before, List.of(term), terms).flatMap(List::stream).distinct().toList();
    Design design = study.design().withTerms(order);
    List<Grouping.Member> members = grouping.members();
    int count = members.size() * (members.size() - 1) / 2;
    List<Pair> family = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      for (Grouping.Member second : members.subList(i + 1, members.size())) {
        Grouping.Member first = members.get(i);
        int[] rows =
            IntStream.concat(
                    IntStream.of(first.group().rows()), IntStream.of(second.group().rows()))
                .sorted()
                .toArray();
        Study.Test test =
            count == 1 && order.equals(terms)
                ? whole.test(before.size())
                : test(design, rows, before.size(), work.step(family.size(), count));
        family.add(new Pair(term, first, second, distance(first, second), test));
      }
    }
    return family;
  }

  private Study.Test test(Design design, int[] rows, int term, Work work) {
    Design both = design.of(rows);
    double[][] logs =
        IntStream.of(rows).mapToObj(row -> study.logs().vectors()[row]).toArray(double[][]::new);
    return study.test(new Anova(logs, both.matrix(work)), both, term, work);
  }

  private void add(Term term, List<Pair> family) {
    double[] tested = family.stream().flatMapToDouble(pair -> pair.test.p().stream()).toArray();
    PrimitiveIterator.OfDouble holm = DoubleStream.of(Permutations.holm(tested)).iterator();
    for (Pair pair : family) {
      pairs.add(pair);
      adjusted.add(
          pair.test.p().isPresent()
              ? OptionalDouble.of(holm.nextDouble())
              : OptionalDouble.empty());
    }
    if (tested.length < family.size() && family.size() > 1) {
      study
          .warnings()
          .add(
              "Of the %s pairs of '%s', %s cannot be tested: they are too small, aliased with earlier terms, or share no block."
                  .formatted(family.size(), term.name(), family.size() - tested.length));
    }
    if (tested.length > 1 && tested.length > USUAL_LEVEL * (study.permutations() + 1)) {
      study
          .warnings()
          .add(
              "With %s, no Holm p of the %s pairs of '%s' can reach 0.05. Use %s or more."
                  .formatted(
                      Words.count(study.permutations(), "permutation"),
                      tested.length,
                      term.name(),
                      100 * tested.length));
    }
  }

  private static OptionalDouble distance(Grouping.Member first, Grouping.Member second) {
    if (first.centre().isEmpty() || second.centre().isEmpty()) {
      return OptionalDouble.empty();
    }
    try {
      double[] target = second.centre().get().logs().base().point();
      return OptionalDouble.of(Vectors.norm(first.centre().get().logs().base().log(target)));
    } catch (GeometryException e) {
      return OptionalDouble.empty();
    }
  }
}
