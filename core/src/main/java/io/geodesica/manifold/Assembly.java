package io.geodesica.manifold;

import io.geodesica.manifold.ManifoldDefinition.Keyword;
import io.geodesica.manifold.format.ProductFormat;
import io.geodesica.manifold.formulas.FormulaManifold;
import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.product.Product;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the manifold of a definition from its terms and its formulas. */
final class Assembly {
  private static final int MOST_DIMENSIONS = 140_000;

  private Assembly() {}

  static Manifold of(List<Line> lines, List<Term> terms) {
    if (terms.isEmpty()) {
      return ofFormulas(lines);
    }
    Line expression = Line.withKey(lines, Keyword.BUILTIN).get(0);
    // Copies share one manifold, so that formulas are compiled once.
    Map<Term, Manifold> made = new HashMap<>();
    List<Manifold> factors = new ArrayList<>();
    int dimension = 0;
    for (Term term : terms) {
      Manifold factor = made.computeIfAbsent(term, key -> key.manifold(() -> ofFormulas(lines)));
      factors.add(factor);
      dimension += factor.dimension();
      // Stops at the first factor too many, so that a huge product is never built.
      if (dimension > MOST_DIMENSIONS) {
        throw expression.error(
            "the dimension is more than " + MOST_DIMENSIONS + ". Use fewer or smaller factors.");
      }
    }
    return product(factors);
  }

  static Manifold product(List<Manifold> factors) {
    return factors.size() == 1
        ? factors.get(0)
        : new Manifold(
            new Product(factors.stream().map(Manifold::geometry).toList()),
            ProductFormat.of(factors));
  }

  private static Manifold ofFormulas(List<Line> lines) {
    FormulaManifold formulas = new FormulaManifold(FormulaReader.read(lines).formulas());
    return new Manifold(formulas, formulas);
  }
}
