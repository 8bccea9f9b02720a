package io.geodesica.manifold.product;

import io.geodesica.manifold.geometry.Edge;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Geodesic;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.JacobiField;
import io.geodesica.manifold.geometry.Log;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;

/**
 * A tangent space of a {@link Scaled} geometry. A linear map between vectors is the unscaled one.
 */
record ScaledTangentSpace(TangentSpace unscaled, double scale) implements TangentSpace {
  @Override
  public double[] point() {
    return unscaled.point();
  }

  @Override
  public double resolution() {
    return scale * unscaled.resolution();
  }

  @Override
  public double[] vector(double[] tangent) {
    return Vectors.times(scale, unscaled.vector(tangent));
  }

  @Override
  public double[] tangent(double[] vector) {
    return unscaled.tangent(shrunk(vector));
  }

  @Override
  public double[] fromCustomary(double[] coordinates) {
    return unscaled.fromCustomary(coordinates);
  }

  @Override
  public Geodesic geodesic(double[] velocity) {
    return new ScaledGeodesic(unscaled.geodesic(shrunk(velocity)), scale);
  }

  @Override
  public double[] exp(double[] velocity) {
    return unscaled.exp(shrunk(velocity));
  }

  @Override
  public Log log(double[] target, Hint hint, Effort effort) {
    Log log = unscaled.log(target, hint, shrunk(effort));
    return new Log(Vectors.times(scale, log.vector()), log.cutAngle(), log.hint());
  }

  @Override
  public double[] jacobiOperator(double[] u, double[] v) {
    return unscaled.jacobiOperator(u, shrunk(v));
  }

  @Override
  public double[] jacobiEigenvalues(double[] v) {
    return unscaled.jacobiEigenvalues(shrunk(v));
  }

  @Override
  public Subspace subspace(double[][] directions) {
    Subspace subspace = unscaled.subspace(directions);
    return (target, scores, hint, effort) ->
        new ScaledDistance(
            subspace.squaredDistance(target, shrunk(scores), hint, shrunk(effort)), scale);
  }

  @Override
  public Optional<Edge> edge(double[] velocity) {
    return unscaled.edge(shrunk(velocity));
  }

  private double[] shrunk(double[] vector) {
    return Vectors.times(1 / scale, vector);
  }

  private Effort shrunk(Effort effort) {
    return effort.atScale(effort.scale() / scale);
  }

  private record ScaledGeodesic(Geodesic unscaled, double scale) implements Geodesic {
    @Override
    public TangentSpace end() {
      return new ScaledTangentSpace(unscaled.end(), scale);
    }

    @Override
    public double[] endVelocity() {
      return Vectors.times(scale, unscaled.endVelocity());
    }

    @Override
    public List<JacobiField> jacobiFields(List<JacobiField> starts) {
      return unscaled.jacobiFields(starts);
    }

    @Override
    public JacobiField pullBack(double[] vector) {
      return unscaled.pullBack(vector);
    }

    @Override
    public List<double[]> transport(List<double[]> vectors) {
      return unscaled.transport(vectors);
    }

    @Override
    public List<double[]> dExp(List<double[]> changes) {
      return unscaled.dExp(changes);
    }

    @Override
    public double[] dLog(double[] change) {
      return unscaled.dLog(change);
    }
  }

  /** The function {@code f^2 R(w / f)}, whose Hessian is that of R. */
  private record ScaledDistance(SquaredDistance unscaled, double scale) implements SquaredDistance {
    @Override
    public double value() {
      return scale * scale * unscaled.value();
    }

    @Override
    public double[] slopes() {
      return Vectors.times(scale, unscaled.slopes());
    }

    @Override
    public double[][] curvatures() {
      return unscaled.curvatures();
    }

    @Override
    public double[] gradient() {
      return Vectors.times(scale, unscaled.gradient());
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      return unscaled.hessianTimes(weights);
    }

    @Override
    public Hint hint() {
      return unscaled.hint();
    }
  }
}
