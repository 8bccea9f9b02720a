package io.geodesica.manifold.geometry;

/** What a numerical Log remembers of one target, to reach it quickly from another point. */
public interface Hint {
  /** A cold start, and all that a closed form ever returns. */
  Hint NONE = new Hint() {};

  /** Whether it took a search among rival geodesics, which costs far more than one shot. */
  default boolean tookSearch() {
    return false;
  }
}
