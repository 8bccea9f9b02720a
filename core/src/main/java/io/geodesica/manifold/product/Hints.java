package io.geodesica.manifold.product;

import io.geodesica.manifold.geometry.Hint;
import java.util.List;
import java.util.function.Function;

/** The hints of a product's factors. */
record Hints(List<Hint> factors) implements Hint {
  /** Closed forms have none, and their products then keep nothing for each row. */
  static <T> Hint of(List<T> results, Function<T, Hint> hint) {
    for (T result : results) {
      if (!hint.apply(result).equals(NONE)) {
        return new Hints(results.stream().map(hint).toList());
      }
    }
    return NONE;
  }

  static Hint part(Hint whole, int factor) {
    return whole instanceof Hints hints ? hints.factors.get(factor) : NONE;
  }

  @Override
  public boolean tookSearch() {
    return factors.stream().anyMatch(Hint::tookSearch);
  }
}
