package io.geodesica.analysis.design;

import static java.util.stream.Collectors.joining;

import io.geodesica.BadInputException;
import io.geodesica.analysis.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A term of a linear model: one variable, or the interaction of several. */
public record Term(List<Variable> variables) {
  /** Reads variables with colons between them. A column's own name may have colons too. */
  public static Term parse(String text, List<String> factors, List<Column> table) {
    List<Variable> variables = new ArrayList<>();
    List<String> pieces = List.of(text.split(":", -1));
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = pieces.size();
      while (to > from + 1 && !Variable.exists(String.join(":", pieces.subList(from, to)), table)) {
        to--;
      }
      String name = String.join(":", pieces.subList(from, to));
      if (!Variable.exists(name, table) && name.matches(".*[*+,].*")) {
        throw new BadInputException(
            "The term '%s' is no column. Give each term on its own, and an interaction as a:b."
                .formatted(text));
      }
      variables.add(Variable.of(name, "term '" + text + "'", factors, table));
    }
    return new Term(List.copyOf(variables));
  }

  public String name() {
    return variables.stream().map(Variable::name).collect(joining(":"));
  }

  /** Whether it parts the rows into groups, and has no covariate. */
  public boolean isGrouping() {
    return variables.stream().allMatch(Variable::isFactor);
  }

  public boolean overlaps(Term other) {
    return !Collections.disjoint(variables, other.variables);
  }
}
