package io.geodesica.analysis;

import java.util.Optional;

/** The furthest that a row was moved to put it on the manifold, and that row's name. */
record Move(double length, String row) {
  static final Move NONE = new Move(0, "");

  Move max(Move other) {
    return other.length > length ? other : this;
  }

  Optional<String> remark() {
    return length == 0
        ? Optional.empty()
        : Optional.of(
            "Points off the manifold were moved to the nearest point on it, by at most %s (%s)."
                .formatted(Words.number(length), row));
  }
}
