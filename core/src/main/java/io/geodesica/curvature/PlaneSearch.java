package io.geodesica.curvature;

import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Directions;
import io.geodesica.numerics.Iterate;
import io.geodesica.numerics.Minimizer;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.StoppingRule;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for the planes of least and greatest curvature. Among the planes that hold a direction v,
 * the extreme ones are eigenvectors of the Jacobi operator, so the search runs over v alone.
 *
 * <p>With u the eigenvector, {@code K = <R(u, v)v, u>} has the gradient {@code 2 R(v, u)u} by v.
 */
final class PlaneSearch {
  record Extreme(double curvature, boolean converged) {}

  private static final int SPREAD_STARTS = 24;
  private static final int DESCENTS = 6;

  /** For curvatures scaled to about 1. The error in one is the square of that in its plane. */
  private static final StoppingRule RULE = new StoppingRule(1e-7, 0.5, 1e-13, 400);

  private final TangentSpace space;
  private final Work work;
  private final List<JacobiSpectrum> starts;
  private final double scale;

  /** Starts from these axes, which are best the Ricci tensor's, and from well-spread directions. */
  PlaneSearch(TangentSpace space, double[][] axes, Work work) {
    this.space = space;
    this.work = work;
    starts =
        Stream.of(axes, Directions.spread(axes.length, SPREAD_STARTS))
            .flatMap(Arrays::stream)
            .map(this::spectrum)
            .toList();
    scale =
        starts.stream()
            .flatMapToDouble(start -> Arrays.stream(start.curvatures.values()))
            .map(Math::abs)
            .reduce(Double.MIN_NORMAL, Math::max);
  }

  Extreme least() {
    return descend(1 / scale);
  }

  Extreme greatest() {
    return descend(-1 / scale);
  }

  /** Minimises the curvature times a factor. */
  private Extreme descend(double factor) {
    List<Minimizer.Result<Candidate>> ends =
        starts.stream()
            .map(start -> new Candidate(start, factor))
            .sorted(Comparator.comparingDouble(Candidate::value))
            .limit(DESCENTS)
            .map(start -> Minimizer.minimize(start, RULE))
            .sorted(Comparator.comparingDouble(end -> end.iterate().value()))
            .toList();
    Candidate best = ends.get(0).iterate();
    return new Extreme(
        best.curvature,
        ends.stream()
            .anyMatch(end -> end.converged() && end.iterate().value() < best.value() + 1e-10));
  }

  private JacobiSpectrum spectrum(double[] direction) {
    work.checkCancelled();
    double[][] across = Bases.across(direction);
    double[][] images = new double[across.length][];
    Arrays.setAll(images, i -> space.jacobiOperator(across[i], direction));
    return new JacobiSpectrum(direction, across, Spectrum.of(Bases.products(across, images)));
  }

  /** The planes that hold a direction, with the Jacobi operator's spectrum in a basis across it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record JacobiSpectrum(double[] direction, double[][] across, Spectrum curvatures) {}

  /** A direction with its best plane. Vectors are those of the whole space that are across it. */
  private final class Candidate implements Iterate<Candidate>, Iterate.Move<Candidate> {
    private final double[] direction;
    private final double factor;
    private final double curvature;
    private final double[] gradient;

    Candidate(JacobiSpectrum spectrum, double factor) {
      this.direction = spectrum.direction;
      this.factor = factor;
      int best = factor > 0 ? spectrum.curvatures.size() - 1 : 0;
      double[] partner = Vectors.combine(spectrum.across, spectrum.curvatures.vectors()[best]);
      curvature = spectrum.curvatures.values()[best];
      gradient = Vectors.times(2 * factor, across(space.jacobiOperator(direction, partner)));
    }

    @Override
    public double value() {
      return factor * curvature;
    }

    @Override
    public double[] gradient() {
      return gradient;
    }

    @Override
    public double[] precondition(double[] vector) {
      return vector;
    }

    @Override
    public Optional<Move<Candidate>> move(double[] step) {
      return Optional.of(
          new Candidate(spectrum(Vectors.normalized(Vectors.plus(direction, 1, step))), factor));
    }

    @Override
    public Candidate destination() {
      return this;
    }

    @Override
    public List<double[]> carry(List<double[]> vectors) {
      return vectors.stream().map(this::across).toList();
    }

    private double[] across(double[] vector) {
      return Vectors.rejection(vector, new double[][] {direction});
    }
  }
}
