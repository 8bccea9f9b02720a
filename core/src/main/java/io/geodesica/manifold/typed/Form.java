package io.geodesica.manifold.typed;

import io.geodesica.formula.Expression;
import io.geodesica.manifold.geometry.Placement;
import java.util.List;

/** What differs between the ways of typing a manifold. All else follows from it. */
interface Form {
  int dimension();

  /** The geodesic equation: q'' as a function of q and q'. */
  List<Expression> acceleration();

  /** The squared length of a unit change of each coordinate. */
  List<Expression> weights();

  /** Functions that are positive at regular points, and vanish towards singular ones. */
  List<Expression> pivots();

  /** The frame at a point; a singular one is refused. */
  Frame frame(double[] point);

  /** Undoes the drift of an integration away from the manifold. */
  default double[] settle(double[] point) {
    return point;
  }

  /** The nearest point to any coordinates. */
  default Placement place(double[] coordinates) {
    return new Placement(coordinates, 0);
  }

  /** The straight distance in the surrounding space, or infinity if there is no such space. */
  double chord(double[] from, double[] to);
}
