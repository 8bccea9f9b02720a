package io.geodesica.analysis.anova;

import io.geodesica.analysis.CellSink;
import io.geodesica.analysis.design.Design;
import io.geodesica.analysis.output.Cells;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.Anova;
import io.geodesica.statistics.Logs;
import io.geodesica.statistics.Permutations;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the tests of one ANOVA share.
 *
 * @param design that of the usable rows
 * @param logs the same rows, as seen from their mean
 * @param warnings to which each test adds its own
 */
public record Study(Design design, Logs logs, int permutations, long seed, List<String> warnings) {
  /** A term's F, and its p unless no permutation within the blocks can change it. */
  record Test(OptionalDouble f, OptionalDouble p) {
    static final Test NONE = new Test(OptionalDouble.empty(), OptionalDouble.empty());

    void write(CellSink sink) {
      Cells.number(sink, f);
      Cells.number(sink, p);
    }
  }

  /** Tests one term in the ANOVA of this design, or of some of its rows. */
  Test test(Anova anova, Design rows, int term, Work work) {
    Permutations shuffles = rows.permutations(permutations, seed);
    OptionalDouble f = anova.f(term);
    return new Test(
        f,
        f.isPresent() && shuffles.canMove(rows.columns(rows.terms().get(term)))
            ? OptionalDouble.of(anova.p(term, shuffles, work))
            : OptionalDouble.empty());
  }
}
