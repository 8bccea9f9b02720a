package io.geodesica.analysis;

import io.geodesica.BadInputException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tangent plane whose sectional curvature is wanted. */
public final class Plane {
  private static final Plane NONE = new Plane(List.of(), List.of(), null, null);

  final List<String> first;
  final List<String> second;
  private final @Nullable ModelSpec spec;
  private final @Nullable PgaModel model;

  private Plane(
      List<String> first, List<String> second, @Nullable ModelSpec spec, @Nullable PgaModel model) {
    this.first = List.copyOf(first);
    this.second = List.copyOf(second);
    this.spec = spec;
    this.model = model;
  }

  /** No plane, or on a surface the only one. */
  public static Plane none() {
    return NONE;
  }

  /**
   * In each row, the plane of two vectors, which need not be orthonormal. Two empty lists mean
   * {@link #none}.
   */
  public static Plane inColumns(List<String> first, List<String> second) {
    return new Plane(first, second, null, null);
  }

  /** The plane of a model's first two directions, at its base point. */
  public static Plane of(PgaModel model) {
    requireTwo(model.components());
    return new Plane(List.of(), List.of(), model.spec(), model);
  }

  /** The same before the model is fitted, which is enough for {@link Analysis#layouts}. */
  public static Plane of(ModelSpec spec) {
    requireTwo(spec.scores());
    return new Plane(List.of(), List.of(), spec, null);
  }

  boolean isInColumns() {
    return !first.isEmpty() || !second.isEmpty();
  }

  Optional<ModelSpec> spec() {
    return Optional.ofNullable(spec);
  }

  PgaModel model() {
    if (model == null) {
      throw new IllegalStateException("The plane has no fitted model");
    }
    return model;
  }

  private static void requireTwo(int components) {
    if (components < 2) {
      throw new BadInputException(
          "The PGA model has one component, which spans no plane. Fit it with two or more.");
    }
  }
}
