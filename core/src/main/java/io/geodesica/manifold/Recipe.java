package io.geodesica.manifold;

import io.geodesica.manifold.geometry.Manifold;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * How a kind pairs a geometry with a format.
 *
 * @param maker takes a checked value for each parameter
 */
record Recipe(List<Parameter> parameters, Function<List<String>, Manifold> maker) {
  static Recipe of(Supplier<Manifold> maker) {
    return new Recipe(List.of(), unused -> maker.get());
  }

  static Recipe of(Parameter.Count size, IntFunction<Manifold> maker) {
    return new Recipe(List.of(size), values -> maker.apply(Integer.parseInt(values.get(0))));
  }

  static Recipe of(Parameter.Choice choice, Function<String, Manifold> maker) {
    return new Recipe(List.of(choice), values -> maker.apply(values.get(0)));
  }

  static Recipe of(
      Parameter.Count first, Parameter.Count second, BiFunction<Integer, Integer, Manifold> maker) {
    return new Recipe(
        List.of(first, second),
        values -> maker.apply(Integer.valueOf(values.get(0)), Integer.valueOf(values.get(1))));
  }
}
