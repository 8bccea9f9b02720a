package io.geodesica.analysis.design;

import io.geodesica.analysis.Table;
import io.geodesica.analysis.rows.Statuses;
import io.geodesica.numerics.Work;
import io.geodesica.statistics.ModelMatrix;
import io.geodesica.statistics.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The terms of an ANOVA, with their values in some rows.
 *
 * @param blocks the factor within whose levels rows are permuted
 */
public record Design(
    List<Term> terms, Optional<Variable> blocks, List<Observations> observations, int size) {
  /** Reads the variables, and rejects every row that lacks one. */
  public static Design read(
      List<Term> terms, Optional<Variable> blocks, Table table, Statuses statuses) {
    return new Design(
        terms,
        blocks,
        Stream.concat(terms.stream().flatMap(term -> term.variables().stream()), blocks.stream())
            .distinct()
            .map(variable -> variable.read(table, statuses))
            .toList(),
        table.rowCount());
  }

  /** The design of these rows alone. */
  public Design of(int[] rows) {
    return new Design(
        terms, blocks, observations.stream().map(each -> each.of(rows)).toList(), rows.length);
  }

  public Design withTerms(List<Term> others) {
    return new Design(others, blocks, observations, size);
  }

  /** The groups that a term's factors make. */
  public List<Group> groups(Term term) {
    return Group.by(
        term.variables().stream().filter(Variable::isFactor).map(this::values).toList(), size);
  }

  /** Whether a term is just the blocks, whose levels are there to be adjusted for. */
  public boolean isBlocks(Term term) {
    return term.variables().size() == 1
        && term.isGrouping()
        && blocks
            .filter(each -> each.column().equals(term.variables().get(0).column()))
            .isPresent();
  }

  public Permutations permutations(int count, long seed) {
    List<Group> groups = Group.by(blocks.stream().map(this::values).toList(), size);
    return new Permutations(count, seed, groups.stream().map(Group::rows).toArray(int[][]::new));
  }

  /**
   * For each group of a term's factors, the product of its covariates there, and 0 elsewhere. The
   * model matrix drops what the earlier terms have of these, so no contrasts are needed.
   */
  public List<double[]> columns(Term term) {
    double[] product = new double[size];
    Arrays.fill(product, 1);
    for (Variable variable : term.variables()) {
      if (!variable.isFactor()) {
        // The constant makes up for a shift of a lone covariate, which keeps the digits of a date.
        double[] values = moderate(values(variable).values(), term.variables().size() == 1);
        Arrays.setAll(product, row -> product[row] * values[row]);
      }
    }
    List<double[]> columns = new ArrayList<>();
    for (Group group : groups(term)) {
      double[] column = new double[size];
      IntStream.of(group.rows()).forEach(row -> column[row] = product[row]);
      columns.add(column);
    }
    return columns;
  }

  public ModelMatrix matrix(Work work) {
    return ModelMatrix.of(terms.stream().map(this::columns).toList(), size, work);
  }

  public Observations values(Variable variable) {
    return observations.stream()
        .filter(each -> each.variable().equals(variable))
        .findAny()
        .orElseThrow();
  }

  /** The values in a unit in which their squares cannot overflow. */
  private static double[] moderate(double[] values, boolean shifted) {
    int exponent = Math.getExponent(DoubleStream.of(values).map(Math::abs).max().orElseThrow());
    double origin = shifted ? Math.scalb(values[0], -exponent) : 0;
    return DoubleStream.of(values).map(value -> Math.scalb(value, -exponent) - origin).toArray();
  }
}
