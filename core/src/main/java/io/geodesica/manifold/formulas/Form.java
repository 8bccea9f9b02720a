package io.geodesica.manifold.formulas;

import io.geodesica.formula.Expression;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;

/** What differs between the ways of giving a manifold by formulas. All else follows from it. */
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

  /** Roughly a point within this distance of some coordinates, if there is one. */
  default Optional<double[]> near(double[] coordinates, double distance) {
    return Optional.of(coordinates);
  }

  /** Whether the manifold lies in a surrounding space, and has its metric from there. */
  boolean isSubmanifold();

  /** A point's place in the surrounding space, which has no coordinates if there is none. */
  double[] inSpace(double[] point);

  /** The straight distance in the surrounding space, than which no path is shorter. */
  default double chord(double[] from, double[] to) {
    return Vectors.distance(inSpace(from), inSpace(to));
  }

  /** The length of a short step, to second order; not finite if it leaves the manifold. */
  double span(double[] from, double[] to);

  /** A geodesic's curvature in the surrounding space, or failing that in the coordinates. */
  default double bend(Frame frame, double[] unitTangent, double[] acceleration) {
    return Vectors.norm(frame.measure(acceleration));
  }
}
