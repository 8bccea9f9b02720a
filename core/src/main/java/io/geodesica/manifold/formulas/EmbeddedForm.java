package io.geodesica.manifold.formulas;

import io.geodesica.formula.Derivatives;
import io.geodesica.formula.Expression;
import io.geodesica.formula.Program;
import io.geodesica.formula.SymmetricSystem;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** A chart whose metric J'J comes from an embedding f, so that J'J q'' = -J' f''(q', q'). */
final class EmbeddedForm extends ChartForm {
  private final Program embedding;
  private final Program secondDerivative;

  EmbeddedForm(Formulas formulas) {
    super(formulas, SymmetricSystem.gram(axes(formulas)));
    embedding = Program.compile(formulas.embedding());
    secondDerivative = Program.compile(secondDerivative(formulas));
  }

  @Override
  List<Expression> force() {
    List<Expression> bend = secondDerivative(formulas);
    return axes(formulas).stream().map(axis -> formulas.graph().dot(axis, bend).negated()).toList();
  }

  @Override
  public boolean isSubmanifold() {
    return true;
  }

  @Override
  public double[] inSpace(double[] point) {
    return embedding.evaluate(point);
  }

  /** The normal part of f''(q', q'), whose tangent part the acceleration cancels. */
  @Override
  public double bend(Frame frame, double[] unitTangent, double[] acceleration) {
    double whole = Vectors.norm(secondDerivative.evaluate(Spray.block(frame.point(), unitTangent)));
    double tangent = super.bend(frame, unitTangent, acceleration);
    return Math.sqrt(Math.max(0, whole * whole - tangent * tangent));
  }

  @Override
  String singular() {
    return "The embedding is undefined or singular at this point";
  }

  private static List<Expression> secondDerivative(Formulas formulas) {
    List<Expression> q = formulas.position();
    List<Expression> v = formulas.velocity();
    return Derivatives.along(Derivatives.along(formulas.embedding(), q, v), q, v);
  }

  private static List<List<Expression>> axes(Formulas formulas) {
    return Derivatives.byVariable(formulas.embedding(), formulas.position());
  }
}
