package io.geodesica.analysis.rows;

import io.geodesica.analysis.messages.Words;
import java.util.Optional;

/** The furthest that a row was moved to put it on the manifold, and that row's name. */
public record Displacement(double length, String row) {
  public static final Displacement NONE = new Displacement(0, "");

  public Displacement max(Displacement other) {
    return other.length > length ? other : this;
  }

  public Optional<String> remark() {
    return length == 0
        ? Optional.empty()
        : Optional.of(
            "Points off the manifold were moved to the nearest point on it, by at most %s (%s)."
                .formatted(Words.number(length), row));
  }
}
