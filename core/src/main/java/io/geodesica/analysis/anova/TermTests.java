package io.geodesica.analysis.anova;

import io.geodesica.BadInputException;
import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.Column;
import io.geodesica.analysis.Findings;
import io.geodesica.analysis.Layout;
import io.geodesica.analysis.ResultTable;
import io.geodesica.analysis.design.Design;
import io.geodesica.analysis.design.Group;
import io.geodesica.analysis.design.Term;
import io.geodesica.analysis.design.Variable;
import io.geodesica.analysis.messages.Limits;
import io.geodesica.analysis.messages.Words;
import io.geodesica.analysis.output.Cells;
import io.geodesica.analysis.output.LayoutBuilder;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Anova;
import io.geodesica.statistics.ModelMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The ANOVA table: each term in its order, the residual and the total. */
public final class TermTests {
  private static final int MOST_COLUMNS = 1000;

  private final Study study;
  private final Anova anova;
  private final List<Study.Test> tests = new ArrayList<>();

  /** Fails unless every term can be tested. */
  public TermTests(Study study, Work work) {
    this.study = study;
    Design design = study.design();
    anova = new Anova(study.logs().vectors(), model(work));
    int terms = design.terms().size();
    for (int term = 0; term < terms; term++) {
      tests.add(study.test(anova, design, term, work.step(term, terms)));
      explain(term);
    }
    if (anova.residual() == 0) {
      study.warnings().add("The terms explain the rows exactly, so F and p have no value.");
    }
  }

  public static Layout layout() {
    return LayoutBuilder.table("anova")
        .add("Term", Column.Type.TEXT)
        .add("Df", Column.Type.INTEGER)
        .numbers("Sum of squares", "R squared", "F", "p", "Partial R squared")
        .build();
  }

  public ResultTable table() {
    return new ResultTable(layout(), tests.size() + 2, this::write);
  }

  /** Each term with its share of the total. */
  public List<Findings.Effect> effects() {
    return IntStream.range(0, tests.size())
        .mapToObj(term -> new Findings.Effect(name(term), anova.sumOfSquares(term) / anova.total()))
        .toList();
  }

  Study.Test test(int term) {
    return tests.get(term);
  }

  private ModelMatrix model(Work work) {
    Design design = study.design();
    int columns = 0;
    for (Term term : design.terms()) {
      for (Variable variable : term.variables()) {
        if (!design.values(variable).varies()) {
          throw new BadInputException(
              "The column '%s' is the same in every usable row. Leave out the term '%s'."
                  .formatted(variable.column(), term.name()));
        }
      }
      int groups = design.groups(term).size();
      if (groups == design.size()) {
        throw new BadInputException(
            "The term '%s' puts each row in a group of its own. Choose columns whose values repeat."
                .formatted(term.name()));
      }
      columns += groups;
      if (columns > MOST_COLUMNS) {
        throw new BadInputException(
            "With '%s' the terms have %s groups and covariates, and the limit is %s. Use fewer terms or levels."
                .formatted(term.name(), columns, MOST_COLUMNS));
      }
    }
    Limits.requireRoom(3.0 * columns * design.size(), "rows or levels");
    ModelMatrix model = design.matrix(work);
    if (model.residualFreedom() == 0) {
      throw new BadInputException(
          "The terms use up the degrees of freedom of all %s, and leave no residual. Leave out a term, or add rows."
              .formatted(Words.count(design.size(), "usable row")));
    }
    for (int term = 0; term < model.terms(); term++) {
      if (model.freedom(term) == 0) {
        throw new BadInputException(
            "The term '%s' is aliased: it adds nothing to the earlier terms, %s. Leave it out, or put it before them."
                .formatted(
                    name(term),
                    Words.list(IntStream.range(0, term).mapToObj(this::name).toList())));
      }
    }
    return model;
  }

  private void explain(int index) {
    Design design = study.design();
    Term term = design.terms().get(index);
    Study.Test test = tests.get(index);
    if (test.f().isPresent() && test.p().isEmpty() && !design.isBlocks(term)) {
      study
          .warnings()
          .add(
              "The term '%s' is the same within each block, so it has no p. To test it, give one row for each block, such as its mean."
                  .formatted(term.name()));
    }
    List<String> groups = design.groups(term).stream().map(Group::name).toList();
    if (groups.contains("NA")) {
      study
          .warnings()
          .add(
              "The term '%s' has a group 'NA'. If that means missing, empty those cells."
                  .formatted(term.name()));
    }
    int levels = groups.size();
    int freedom = anova.model().freedom(index);
    if (term.variables().size() == 1 && freedom < levels - 1 && !design.isBlocks(term)) {
      study
          .warnings()
          .add(
              "The term '%s' is partly aliased with earlier terms, so its Df is %s and not %s."
                  .formatted(term.name(), freedom, levels - 1));
    }
  }

  private void write(CellSink sink, int row) {
    if (row < tests.size()) {
      double own = anova.sumOfSquares(row);
      write(sink, name(row), anova.model().freedom(row), own);
      tests.get(row).write(sink);
      Cells.number(
          sink,
          anova.residual() > 0
              ? OptionalDouble.of(own / (own + anova.residual()))
              : OptionalDouble.empty());
      return;
    }
    if (row == tests.size()) {
      write(sink, "Residual", anova.model().residualFreedom(), anova.residual());
    } else {
      write(sink, "Total", study.design().size() - 1, anova.total());
    }
    Cells.missing(sink, 3);
  }

  private void write(CellSink sink, String name, int freedom, double sumOfSquares) {
    sink.text(name);
    sink.integer(freedom);
    Cells.numbers(sink, sumOfSquares, sumOfSquares / anova.total());
  }

  private String name(int term) {
    return study.design().terms().get(term).name();
  }
}
