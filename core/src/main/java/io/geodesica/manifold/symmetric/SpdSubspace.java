package io.geodesica.manifold.symmetric;

import static io.geodesica.manifold.algebra.Doubles.requireModerate;

import io.geodesica.manifold.algebra.Matrices;
import io.geodesica.manifold.geometry.Effort;
import io.geodesica.manifold.geometry.Hint;
import io.geodesica.manifold.geometry.SquaredDistance;
import io.geodesica.manifold.geometry.Subspace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The matrices exp(W) for W in the span of some directions. */
final class SpdSubspace implements Subspace {
  /**
   * A multiple of W, whose eigenvectors are those of W.
   *
   * @param shares its coordinates, of which the greatest is 1
   * @param pivot the place of that
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Ray(double[] shares, int pivot, Spectrum spectrum) {
    /** Overwrites a bilinear form, in which this ray stands for the pivot's direction. */
    double[][] onDirections(double[][] form) {
      for (int a = 0; a < form.length; a++) {
        if (a != pivot) {
          Vectors.addTo(form[pivot], -shares[a], form[a]);
          for (double[] row : form) {
            row[pivot] -= shares[a] * row[a];
          }
        }
      }
      return form;
    }
  }

  private final SpdTangentSpace base;
  private final double[][] directions;

  /** A geodesic has only one, which all rows share. */
  private final @Nullable Ray onlyRay;

  SpdSubspace(SpdTangentSpace base, double[][] directions) {
    this.base = base;
    this.directions = directions;
    onlyRay = directions.length == 1 ? rayThrough(new double[] {1}) : null;
  }

  @Override
  public SquaredDistance squaredDistance(
      double[] target, double[] scores, Hint hint, Effort effort) {
    return seenFrom(target).at(scores, hint, effort);
  }

  @Override
  public Target seenFrom(double[] target) {
    double[][] factor = base.whitened(target);
    return (scores, hint, effort) -> {
      Ray ray = onlyRay == null ? rayThrough(requireModerate(scores)) : onlyRay;
      double[] values = requireModerate(Vectors.times(scores[ray.pivot], ray.spectrum.values()));
      return new SpdResidual(factor, directions, ray, values);
    };
  }

  private Ray rayThrough(double[] scores) {
    int pivot = 0;
    for (int i = 1; i < scores.length; i++) {
      pivot = Math.abs(scores[i]) > Math.abs(scores[pivot]) ? i : pivot;
    }
    double[] shares = Vectors.axis(scores.length, pivot);
    for (int i = 0; i < scores.length && scores[pivot] != 0; i++) {
      shares[i] = scores[i] / scores[pivot];
    }
    double[] vector = requireModerate(Vectors.combine(directions, shares));
    return new Ray(shares, pivot, Spectrum.of(Matrices.unpacked(vector)));
  }
}
