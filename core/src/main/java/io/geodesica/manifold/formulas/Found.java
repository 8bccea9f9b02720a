package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Hint;

/**
 * A geodesic, and what is known of its rivals.
 *
 * @param cutAngle as in {@link io.geodesica.manifold.geometry.Log}
 * @param lead by how much a search showed it to be shorter than any other, or 0
 */
record Found(Way way, Frame goal, double cutAngle, double lead) {
  /**
   * A hint that remembers a search. As the goal moves by d, no geodesic's length changes by more
   * than d, so the same one stays the shortest until the moves add up to half of its lead.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Searched(Hint start, double[] goal, double length, double cutAngle, double lead)
      implements Hint {
    @Override
    public boolean tookSearch() {
      return true;
    }
  }

  Hint hint() {
    return lead > 0
        ? new Searched(way.hint(), goal.point(), way.length(), cutAngle, lead)
        : way.hint();
  }
}
