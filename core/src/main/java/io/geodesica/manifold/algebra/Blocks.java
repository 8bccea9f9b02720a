package io.geodesica.manifold.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A division of arrays into consecutive parts, one for each factor of a product. */
public final class Blocks {
  private final int[] starts;

  private Blocks(int[] starts) {
    this.starts = starts;
  }

  public static <T> Blocks of(List<T> factors, ToIntFunction<T> length) {
    int[] starts = new int[factors.size() + 1];
    for (int i = 0; i < factors.size(); i++) {
      starts[i + 1] = starts[i] + length.applyAsInt(factors.get(i));
    }
    return new Blocks(starts);
  }

  public int length() {
    return starts[starts.length - 1];
  }

  public int[] places(int factor) {
    return IntStream.range(starts[factor], starts[factor + 1]).toArray();
  }

  public double[] part(double[] whole, int factor) {
    return Arrays.copyOfRange(whole, starts[factor], starts[factor + 1]);
  }

  public double[][] part(double[][] rows, int factor) {
    double[][] parts = new double[rows.length][];
    Arrays.setAll(parts, i -> part(rows[i], factor));
    return parts;
  }

  public List<String> part(List<String> names, int factor) {
    return names.subList(starts[factor], starts[factor + 1]);
  }

  /** The array that has these parts. */
  public double[] join(IntFunction<double[]> parts) {
    double[] whole = new double[length()];
    for (int i = 0; i + 1 < starts.length; i++) {
      System.arraycopy(parts.apply(i), 0, whole, starts[i], starts[i + 1] - starts[i]);
    }
    return whole;
  }
}
