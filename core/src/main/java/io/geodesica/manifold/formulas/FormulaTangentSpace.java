package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;

/** A tangent space of a manifold given by formulas. */
record FormulaTangentSpace(FormulaManifold manifold, Frame frame) implements TangentSpace {
  @Override
  public double[] point() {
    return frame.point();
  }

  @Override
  public double resolution() {
    return frame.resolution();
  }

  @Override
  public double[] vector(double[] tangent) {
    return frame.vector(tangent);
  }

  @Override
  public double[] tangent(double[] vector) {
    return frame.tangent(vector);
  }

  @Override
  public Geodesic geodesic(double[] velocity) {
    return new FormulaGeodesic(manifold, frame, frame.tangent(velocity));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    Found found = ShortestWay.find(manifold, manifold.form.frame(target), frame, hint, effort);
    return new Log(Vectors.times(-1, found.way().arrival()), found.cutAngle(), found.hint());
  }

  @Override
  public double[] jacobiOperator(double[] u, double[] v) {
    Spray.At at = manifold.spray.at(Spray.block(point(), frame.tangent(v)));
    return frame.vector(at.jacobiOperator(frame.tangent(u)));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    return new FormulaSubspace(manifold, frame, directions);
  }
}
