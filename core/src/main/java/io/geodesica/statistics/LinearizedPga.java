package io.geodesica.statistics;

import io.geodesica.numerics.Lanczos;
import io.geodesica.numerics.Spectrum;
import io.geodesica.numerics.Vectors;
import io.geodesica.numerics.Work;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Principal component analysis of the Logs, about the base point (Fletcher, Lu, Pizer and Joshi
 * 2004).
 *
 * <p>The axes are the eigenvectors of {@code mean Log(x) Log(x)'}, which solve equation 5 of
 * Sommer, Lauze and Nielsen in the tangent space.
 */
public final class LinearizedPga {
  /**
   * How many of the leading axes are needed.
   *
   * @param count the most
   * @param variance fewer do once their eigenvalues add up to this
   * @param welcome so many more, perhaps less exact, are given where they cost little
   */
  public record Demand(int count, double variance, int welcome) {
    static final Demand ALL = of(Integer.MAX_VALUE);

    static Demand of(int count) {
      return new Demand(count, Double.POSITIVE_INFINITY, 0);
    }

    /** How many of these eigenvalues meet it, or all if they are too few. */
    public int among(double[] values) {
      int found = 0;
      for (double sum = 0; found < Math.min(count, values.length) && sum < variance; found++) {
        sum += values[found];
      }
      return found;
    }

    private boolean isMetBy(double[] values) {
      return values.length >= count || Arrays.stream(values).sum() >= variance;
    }

    private Demand after(double[] values) {
      return new Demand(count - values.length, variance - Arrays.stream(values).sum(), welcome);
    }
  }

  /** Squaring leaves an eigenvalue below this fraction of the greatest with too few digits. */
  private static final double FAINT = 1e-6;

  /** In flat space, a spread below this fraction of the whole is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Elsewhere the mean comes from a search, whose error must not pass for a component. */
  private static final double SEARCH_ERROR = 3e-8;

  /** A matrix of up to this order is quickly decomposed whole, and past the next one never. */
  private static final int SMALL_MATRIX = 512;

  private static final int LARGEST_MATRIX = 3000;

  /** The Lanczos method rarely converges sooner. */
  private static final int FEWEST_ROUNDS = 15;

  /** So many axes are tried first where a variance decides their number. */
  private static final int FIRST_TRY = 12;

  private final SecondMoments moments;
  private final Work work;

  /** The order of the smaller of the covariance and the Gram matrix. */
  private final int order;

  private LinearizedPga(SecondMoments moments, Work work) {
    this.moments = moments;
    this.work = work;
    order = Math.min(moments.vectors().length, moments.dimension());
  }

  /** The axes along which the data spread, which may be none, with their variances. */
  public static Spectrum axes(Logs logs, Work work) {
    return leading(logs, Demand.ALL, work);
  }

  /** The first so many of those axes, or all if they are fewer. */
  public static Spectrum leading(Logs logs, int count, Work work) {
    return leading(logs, Demand.of(count), work);
  }

  public static Spectrum leading(Logs logs, Demand demand, Work work) {
    double error = (logs.sample().isFlat() ? ROUNDING : SEARCH_ERROR) * logs.spread();
    return new LinearizedPga(new SecondMoments(logs.vectors(), logs.sample().weights()), work)
        .axes(demand, Math.max(logs.floor(), error));
  }

  /** The leading axes of weighted vectors, but for those whose spread is below the floor. */
  static Spectrum axes(double[][] vectors, double[] weights, int count, double floor, Work work) {
    return new LinearizedPga(new SecondMoments(vectors, weights), work)
        .axes(Demand.of(count), floor);
  }

  /** Finds the strong axes, and then starts afresh on what they leave of the vectors. */
  private Spectrum axes(Demand demand, double floor) {
    Spectrum found = byLanczos(demand).orElseGet(() -> byMatrix(demand));
    double least = Math.max(FAINT * found.values()[0], floor * floor);
    double[] values = Arrays.stream(found.values()).filter(value -> value > least).toArray();
    double[][] strong = orthonormalized(Arrays.copyOf(found.vectors(), values.length), 0);
    if (strong.length == 0
        || strong.length == order
        || least == floor * floor
        || demand.isMetBy(values)) {
      return new Spectrum(values, strong);
    }
    double[][] rest = moments.vectors().clone();
    work.forEach(rest.length, row -> rest[row] = Vectors.rejection(rest[row], strong));
    Spectrum faint =
        new LinearizedPga(new SecondMoments(rest, moments.weights()), work)
            .axes(demand.after(values), floor);
    double[][] all =
        Stream.concat(Arrays.stream(strong), Arrays.stream(faint.vectors()))
            .limit(order)
            .toArray(double[][]::new);
    return new Spectrum(
        Arrays.copyOf(Vectors.joined(values, faint.values()), all.length),
        orthonormalized(all, strong.length));
  }

  /** Gives up once the whole matrix would have been quicker. */
  private Optional<Spectrum> byLanczos(Demand demand) {
    int most = Math.min(demand.count, order);
    int count = Double.isFinite(demand.variance) ? Math.min(most, FIRST_TRY) : most;
    while (order > SMALL_MATRIX && affordableRounds(count) >= FEWEST_ROUNDS) {
      Optional<Spectrum> found =
          Lanczos.leading(
              block -> moments.times(block, work.nextPass()),
              moments.dimension(),
              count,
              affordableRounds(count),
              work.part(0, 0));
      if (found.isEmpty()
          || count == most
          || demand.isMetBy(Arrays.copyOf(found.get().values(), count))) {
        int kept = count + demand.welcome;
        return found.map(all -> all.first(kept));
      }
      count = Math.min(most, 4 * count);
    }
    return Optional.empty();
  }

  /** By the operations of each method, of which the decomposition's are on one thread. */
  private int affordableRounds(int count) {
    double entries = (double) moments.vectors().length * moments.dimension();
    double whole = entries * order + 2 * 9 * Math.pow(order, 3);
    return order > LARGEST_MATRIX && Lanczos.blockSize(count) <= order / 2
        ? Integer.MAX_VALUE
        : (int) (whole / (6 * entries * Lanczos.blockSize(count)));
  }

  private Spectrum byMatrix(Demand demand) {
    boolean few = order < moments.dimension();
    Spectrum all = Spectrum.of(few ? moments.gram(work) : moments.covariance(work), work);
    int count = Math.min(order, Math.max(1, demand.among(all.values())) + demand.welcome);
    double[][] axes = Arrays.copyOf(all.vectors(), count);
    if (few) {
      work.forEach(count, i -> axes[i] = moments.fromGram(axes[i]));
    }
    return new Spectrum(Arrays.copyOf(all.values(), count), axes);
  }

  /** The axes of small eigenvalues inherit a little of the others. */
  private double[][] orthonormalized(double[][] axes, int from) {
    for (int i = from; i < axes.length; i++) {
      work.checkCancelled();
      axes[i] = Vectors.normalized(Vectors.rejection(axes[i], Arrays.copyOf(axes, i)));
    }
    return axes;
  }
}
