package io.geodesica.manifold.product;

import io.geodesica.manifold.geometry.ConjugateLocus;
import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.Geometry;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * A geometry with all its lengths multiplied by a scale f. Points, geodesics and the connection
 * stay the same; components grow by f, and sectional curvatures fall by f^2.
 */
public record Scaled(Geometry unscaled, double scale) implements Geometry {
  @Override
  public int dimension() {
    return unscaled.dimension();
  }

  @Override
  public int pointLength() {
    return unscaled.pointLength();
  }

  @Override
  public int tangentLength() {
    return unscaled.tangentLength();
  }

  @Override
  public TangentSpace at(double[] point) {
    return new ScaledTangentSpace(unscaled.at(point), scale);
  }

  @Override
  public Optional<Curvatures> symmetricCurvatures() {
    return unscaled.symmetricCurvatures().map(this::scaled);
  }

  @Override
  public Optional<Curvatures> curvatures(double[] point) {
    return unscaled.curvatures(point).map(this::scaled);
  }

  @Override
  public Optional<ConjugateLocus> conjugateLocus(double[] point) {
    return unscaled.conjugateLocus(point).map(locus -> new ScaledLocus(locus, scale));
  }

  @Override
  public List<Geometry> factors() {
    return unscaled.factors().stream().<Geometry>map(factor -> new Scaled(factor, scale)).toList();
  }

  @Override
  public OptionalDouble circumference() {
    return unscaled.circumference().stream().map(length -> scale * length).findAny();
  }

  @Override
  public double cost() {
    return unscaled.cost();
  }

  private Curvatures scaled(Curvatures own) {
    double area = scale * scale;
    return new Curvatures(own.least() / area, own.greatest() / area, own.scalar() / area);
  }

  private record ScaledLocus(ConjugateLocus unscaled, double scale) implements ConjugateLocus {
    @Override
    public List<Zeros> zeros(double[] velocity) {
      return unscaled.zeros(Vectors.times(1 / scale, velocity));
    }

    @Override
    public DoubleFunction<double[]> norms(double[] velocity) {
      return unscaled.norms(Vectors.times(1 / scale, velocity));
    }

    @Override
    public double nearest() {
      return scale * unscaled.nearest();
    }
  }
}
