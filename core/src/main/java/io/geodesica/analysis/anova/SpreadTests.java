package io.geodesica.analysis.anova;

import io.geodesica.analysis.Column;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.design.Design;
import io.geodesica.analysis.design.Term;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Anova;
import io.geodesica.statistics.Levene;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a term's groups differ in their spread. Each group's row repeats its term's F and p. */
public final class SpreadTests {
  private static final double USUAL_LEVEL = 0.05;

  /** Between groups of like size, unequal spreads hardly disturb the test of the means. */
  private static final double UNBALANCED = 1.5;

  private record Row(Term term, Grouping.Member member, Study.Test test) {}

  private final Study study;
  private final List<Row> rows = new ArrayList<>();

  public SpreadTests(Study study, List<Grouping> groupings, Work work) {
    this.study = study;
    for (int i = 0; i < groupings.size(); i++) {
      Grouping grouping = groupings.get(i);
      Study.Test test = test(grouping, work.step(i, groupings.size()));
      for (Grouping.Member member : grouping.members()) {
        rows.add(new Row(grouping.term(), member, takesPart(member) ? test : Study.Test.NONE));
      }
    }
  }

  public static Layout layout() {
    return LayoutBuilder.table("spreads")
        .add("Term", Column.Type.TEXT)
        .add("Group", Column.Type.TEXT)
        .add("Rows", Column.Type.INTEGER)
        .numbers("Frechet variance", "F", "p")
        .build();
  }

  public ResultTable table() {
    return new ResultTable(
        layout(),
        rows.size(),
        (sink, index) -> {
          Row row = rows.get(index);
          sink.text(row.term.name());
          sink.text(row.member.group().name());
          sink.integer(row.member.size());
          row.member
              .centre()
              .ifPresentOrElse(mean -> Cells.numbers(sink, mean.logs().variance()), sink::missing);
          row.test.write(sink);
        });
  }

  private Study.Test test(Grouping grouping, Work work) {
    List<Grouping.Member> members =
        grouping.members().stream().filter(SpreadTests::takesPart).toList();
    if (members.size() < 2) {
      return Study.Test.NONE;
    }
    int[] used =
        members.stream().flatMapToInt(member -> IntStream.of(member.group().rows())).toArray();
    Design design = study.design().withTerms(List.of(grouping.term())).of(used);
    double[][] distances =
        Levene.response(
            members.stream().map(member -> member.centre().orElseThrow().logs()).toList());
    Study.Test test = study.test(new Anova(distances, design.matrix(work)), design, 0, work);
    IntSummaryStatistics sizes =
        members.stream().mapToInt(Grouping.Member::size).summaryStatistics();
    if (test.p().orElse(1) <= USUAL_LEVEL && sizes.getMax() > UNBALANCED * sizes.getMin()) {
      study
          .warnings()
          .add(
              "The groups of '%s' differ in spread (p = %s) and in size, which can sway the p for their means. Compare their confidence regions from Karcher Mean too."
                  .formatted(grouping.term().name(), Words.number(test.p().orElseThrow())));
    }
    return test;
  }

  private static boolean takesPart(Grouping.Member member) {
    return member.size() >= Levene.LEAST_ROWS && member.centre().isPresent();
  }
}
