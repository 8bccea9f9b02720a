package io.geodesica.manifold.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** A division of arrays into consecutive parts, one for each factor of a product. */
final class Blocks {
  private final int[] starts;

  Blocks(List<BuiltInManifold> factors, ToIntFunction<BuiltInManifold> length) {
    starts = new int[factors.size() + 1];
    for (int i = 0; i < factors.size(); i++) {
      starts[i + 1] = starts[i] + length.applyAsInt(factors.get(i));
    }
  }

  int length() {
    return starts[starts.length - 1];
  }

  int start(int factor) {
    return starts[factor];
  }

  double[] part(double[] whole, int factor) {
    return Arrays.copyOfRange(whole, starts[factor], starts[factor + 1]);
  }

  double[][] part(double[][] rows, int factor) {
    double[][] parts = new double[rows.length][];
    Arrays.setAll(parts, i -> part(rows[i], factor));
    return parts;
  }

  List<String> part(List<String> names, int factor) {
    return names.subList(starts[factor], starts[factor + 1]);
  }

  /** The array that has these parts. */
  double[] join(IntFunction<double[]> parts) {
    double[] whole = new double[length()];
    for (int i = 0; i + 1 < starts.length; i++) {
      System.arraycopy(parts.apply(i), 0, whole, starts[i], starts[i + 1] - starts[i]);
    }
    return whole;
  }
}
