package io.geodesica.manifold;

import io.geodesica.manifold.geometry.Manifold;
import io.geodesica.manifold.product.Scaled;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One factor of a built-in expression.
 *
 * @param kind null for the manifold that the definition's formulas give
 * @param values one for each of the kind's parameters
 * @param scale what its lengths are multiplied by
 */
record Term(@Nullable BuiltIn kind, List<String> values, double scale) {
  static final String SCALED = "scaled";
  static final String FORMULAS = "formulas";

  Term times(double factor) {
    return new Term(kind, values, scale * factor);
  }

  Optional<BuiltIn.Factor> factor() {
    return Optional.ofNullable(kind)
        .map(
            known ->
                new BuiltIn.Factor(
                    known, known.sizes().isEmpty() ? 0 : Integer.parseInt(values.get(0))));
  }

  String expression() {
    String plain = kind == null ? FORMULAS : kind.expression(values);
    return scale == 1 ? plain : "%s(%s, %s)".formatted(SCALED, plain, scale);
  }

  Manifold manifold(Supplier<Manifold> formulas) {
    Manifold plain = kind == null ? formulas.get() : kind.manifold(values);
    return scale == 1 ? plain : new Manifold(new Scaled(plain.geometry(), scale), plain.format());
  }
}
