package io.geodesica.manifold.typed;

import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.formula.SymmetricSystem;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** A chart whose metric J'J comes from an embedding f, so that J'J q'' = -J' f''(q', q'). */
final class EmbeddedForm extends ChartForm {
  private final Program embedding;

  EmbeddedForm(Formulas formulas) {
    super(formulas, SymmetricSystem.gram(axes(formulas)));
    embedding = Program.compile(formulas.embedding());
  }

  @Override
  List<Expression> force() {
    List<Expression> q = formulas.position();
    List<Expression> v = formulas.velocity();
    List<Expression> bend = Derivatives.along(Derivatives.along(formulas.embedding(), q, v), q, v);
    return axes(formulas).stream().map(axis -> formulas.graph().dot(axis, bend).negated()).toList();
  }

  @Override
  public double chord(double[] from, double[] to) {
    return Vectors.distance(embedding.evaluate(from), embedding.evaluate(to));
  }

  @Override
  String singular() {
    return "The embedding is undefined or singular at this point";
  }

  private static List<List<Expression>> axes(Formulas formulas) {
    return Derivatives.byVariable(formulas.embedding(), formulas.position());
  }
}
