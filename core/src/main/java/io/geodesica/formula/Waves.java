package io.geodesica.formula;

import java.util.List;
import java.util.OptionalDouble;

/** Finds how fast the sines, cosines and tangents in some formulas turn. */
public final class Waves {
  private static final List<Operation> PERIODIC =
      List.of(Operation.SIN, Operation.COS, Operation.TAN);

  private final List<Expression> phases;

  public Waves(List<Expression> formulas) {
    phases =
        formulas.get(0).graph().ordered(formulas).stream()
            .filter(node -> PERIODIC.contains(node.operation))
            .map(node -> node.operands.get(0))
            .toList();
  }

  /** The longest period among the waves whose phase is linear in this variable, if any is. */
  public OptionalDouble longest(Expression variable) {
    return Derivatives.byVariable(phases, List.of(variable)).get(0).stream()
        .filter(rate -> rate.isConstant() && !rate.is(0))
        .mapToDouble(rate -> 2 * Math.PI / Math.abs(rate.value))
        .max();
  }
}
