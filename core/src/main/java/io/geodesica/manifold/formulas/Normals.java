package io.geodesica.manifold.formulas;

import io.geodesica.formula.Expression;
import io.geodesica.manifold.geometry.GeometryException;
import java.util.List;

/** The space that the gradients of equations F(q) = 0 span, which are the rows of J = F'. */
interface Normals {
  int rank();

  /** A solution y of J J' y = b, for values b that a change of q can give to F. */
  List<Expression> multipliers(List<Expression> values);

  /** Functions that are positive at regular points, and vanish towards singular ones. */
  List<Expression> pivots();

  /** The frame at a point with these gradients; a singular one is refused. */
  Frame frame(double[] point, double[][] gradients);

  /** Whether a point where Newton's method has stopped is within this distance of the manifold. */
  default boolean isReached(double[] point, double distance) {
    return true;
  }

  static GeometryException singular() {
    return new GeometryException("At a singular point, where the equations fix no tangent space");
  }
}
