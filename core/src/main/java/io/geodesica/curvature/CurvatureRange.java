package io.geodesica.curvature;

import io.geodesica.manifold.geometry.Curvatures;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;

/**
 * The curvature at a point over all its planes.
 *
 * @param converged false if the search for the least or the greatest stopped early
 */
public record CurvatureRange(Curvatures curvatures, boolean converged) {
  /** Exact where there is a closed form and up to dimension 3, and otherwise a search. */
  public static CurvatureRange at(Manifold manifold, TangentSpace space, Work work) {
    return manifold
        .geometry()
        .curvatures(space.point())
        .map(CurvatureRange::exact)
        .orElseGet(() -> fromTensor(space, manifold.dimension(), work));
  }

  private static CurvatureRange fromTensor(TangentSpace space, int dimension, Work work) {
    if (dimension == 1) {
      return exact(new Curvatures(0, 0, 0));
    }
    Spectrum ricci = ricci(space, dimension);
    double scalar = Arrays.stream(ricci.values()).sum();
    double half = scalar / 2;
    if (dimension == 2) {
      return exact(new Curvatures(half, half, scalar));
    }
    if (dimension == 3) {
      // The plane with the unit normal n has the curvature S/2 - Ric(n, n).
      return exact(new Curvatures(half - ricci.values()[0], half - ricci.least(), scalar));
    }
    PlaneSearch search = new PlaneSearch(space, ricci.vectors(), work);
    PlaneSearch.Extreme least = search.least();
    PlaneSearch.Extreme greatest = search.greatest();
    return new CurvatureRange(
        new Curvatures(least.curvature(), greatest.curvature(), scalar),
        least.converged() && greatest.converged());
  }

  /** Ric(u) is the sum of R(u, e)e over an orthonormal basis. */
  private static Spectrum ricci(TangentSpace space, int dimension) {
    double[][] axes = Bases.standard(dimension);
    double[][] images = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      for (double[] axis : axes) {
        Vectors.addTo(images[i], 1, space.jacobiOperator(axes[i], axis));
      }
      if (!Vectors.isFinite(images[i])) {
        throw new GeometryException("The curvature is not finite at this point");
      }
    }
    return Spectrum.of(Bases.products(axes, images));
  }

  private static CurvatureRange exact(Curvatures curvatures) {
    return new CurvatureRange(curvatures, true);
  }
}
