package io.geodesica.manifold.symmetric;

import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Vectors;
import java.util.Arrays;

/**
 * A great subsphere of few dimensions in a sphere of many. With a target it spans a sphere of just
 * one dimension more, in which all distances and their derivatives are found.
 */
final class SphereSubspace implements Subspace {
  /** The change of basis pays where it spares so many dimensions. */
  static final int FEWEST_SPARED = 8;

  private final SphereTangentSpace base;
  private final double[][] directions;

  /** The directions in the small sphere, where they are its first axes. */
  private final double[][] axes;

  SphereSubspace(SphereTangentSpace base, double[][] directions) {
    this.base = base;
    this.directions = directions;
    axes = new double[directions.length][];
    Arrays.setAll(axes, i -> Vectors.axis(directions.length + 1, i));
  }

  @Override
  public SquaredDistance squaredDistance(
      double[] target, double[] scores, Hint hint, Effort effort) {
    return seenFrom(target).at(scores, hint, effort);
  }

  @Override
  public Target seenFrom(double[] target) {
    int count = directions.length;
    double height = Vectors.dot(base.point(), target);
    double[] rest = base.tangentPart(target, height);
    double[] tangent = new double[count + 1];
    for (int i = 0; i < count; i++) {
      tangent[i] = Vectors.dot(rest, directions[i]);
      Vectors.addTo(rest, -tangent[i], directions[i]);
    }
    tangent[count] = Vectors.norm(rest);
    double[][] basis = Arrays.copyOf(directions, count + 1);
    basis[count] = tangent[count] == 0 ? rest : Vectors.times(1 / tangent[count], rest);
    return (scores, hint, effort) -> {
      Residual small = base.residual(height, tangent.clone(), Arrays.copyOf(scores, count + 1));
      return new Lifted(new Residual.Along(small, axes), basis);
    };
  }

  /** A distance in the small sphere, whose vectors are taken back to the large one. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Lifted(SquaredDistance small, double[][] basis) implements SquaredDistance {
    @Override
    public double value() {
      return small.value();
    }

    @Override
    public double[] slopes() {
      return small.slopes();
    }

    @Override
    public double[][] curvatures() {
      return small.curvatures();
    }

    @Override
    public double[] gradient() {
      return Vectors.combine(basis, small.gradient());
    }

    @Override
    public double[] hessianTimes(double[] weights) {
      return Vectors.combine(basis, small.hessianTimes(weights));
    }
  }
}
